<script setup lang="ts">
import type { Profile } from '../../core/medium/profile'
import ChoiceRow from '../controls/ChoiceRow.vue'
import { PROFILE_MODELS, profileAs } from '../path/media'
import ProfileRows from './ProfileRows.vue'

defineProps<{ profile: Profile }>()
defineEmits<{ set: [profile: Profile] }>()
</script>

<template>
  <ChoiceRow
    label="Profile"
    :value="profile.model"
    :choices="PROFILE_MODELS"
    @set="$emit('set', profileAs($event, profile))"
  />
  <ProfileRows :profile="profile" @set="$emit('set', $event)" />
</template>
