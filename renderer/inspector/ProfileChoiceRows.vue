<script setup lang="ts">
import type { Profile } from '../../core/medium/profile'
import ChoiceField from '../controls/ChoiceField.vue'
import FieldRow from '../controls/FieldRow.vue'
import { PROFILE_MODELS, profileAs } from '../path/media'
import ProfileRows from './ProfileRows.vue'

defineProps<{ profile: Profile }>()
defineEmits<{ set: [profile: Profile] }>()
</script>

<template>
  <FieldRow label="Profile">
    <ChoiceField
      label="Profile"
      :value="profile.model"
      :choices="PROFILE_MODELS"
      @set="$emit('set', profileAs($event, profile))"
    />
  </FieldRow>
  <ProfileRows :profile="profile" @set="$emit('set', $event)" />
</template>
