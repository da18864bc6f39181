<script setup lang="ts">
import { Table2, X } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { BANDWIDTH, NOISE_LEVEL, SIGNAL_TO_NOISE } from '../../../core/medium/quantities'
import { NOISE_UNIT_NAMES, SURROUNDINGS_NAMES } from '../../../core/studies/service/noise-words'
import { usePlanning } from '../../state/planning/planning-store'
import { setPlanning } from '../../state/planning/settings'
import { useProject } from '../../state/project/project-store'
import ChoiceField from '../../ui/controls/ChoiceField.vue'
import ChoiceRow from '../../ui/controls/ChoiceRow.vue'
import FieldRow from '../../ui/controls/FieldRow.vue'
import IconButton from '../../ui/controls/IconButton.vue'
import MessageLine from '../../ui/controls/MessageLine.vue'
import NumberField from '../../ui/controls/NumberField.vue'
import NoiseTableDialog from './NoiseTableDialog.vue'

const MAN_MADE = { none: 'None', ...SURROUNDINGS_NAMES }

const project = useProject()
const planning = usePlanning()
const settings = computed(() => planning.settings)
const editing = ref(false)
</script>

<template>
  <FieldRow label="SNR needed">
    <NumberField
      label="SNR needed"
      :value="settings.requiredSnrDb"
      :quantity="SIGNAL_TO_NOISE"
      @set="setPlanning({ requiredSnrDb: $event })"
    />
    <NumberField
      label="Bandwidth"
      :value="settings.bandwidthHz"
      :quantity="BANDWIDTH"
      @set="setPlanning({ bandwidthHz: $event })"
    />
  </FieldRow>
  <FieldRow label="Noise">
    <div v-if="typeof settings.noiseDb === 'object'" class="with-buttons">
      <ElButton @click="editing = true">By hour and season…</ElButton>
      <IconButton label="Remove the noise table" :icon="X" @click="setPlanning({ noiseDb: undefined })" />
    </div>
    <div v-else class="with-buttons">
      <NumberField
        label="Noise level"
        :value="settings.noiseDb"
        :quantity="NOISE_LEVEL"
        when-empty="Atmospheric, P.372"
        @set="setPlanning({ noiseDb: $event })"
      />
      <IconButton label="Noise by hour and season" :icon="Table2" @click="editing = true" />
    </div>
  </FieldRow>
  <FieldRow
    v-if="settings.noiseTime && settings.noiseDb === undefined && project.content.view.tab === 'coverage'"
    label="Held at"
  >
    <div class="with-buttons">
      <span>{{ settings.noiseTime }}</span>
      <IconButton label="Let the noise follow the time" :icon="X" @click="setPlanning({ noiseTime: undefined })" />
    </div>
  </FieldRow>
  <FieldRow label="Man-made">
    <ChoiceField
      label="Man-made noise"
      :value="settings.surroundings ?? 'none'"
      :choices="MAN_MADE"
      @set="setPlanning({ surroundings: $event === 'none' ? undefined : $event })"
    />
  </FieldRow>
  <FieldRow label="Own floor">
    <NumberField
      label="The receiver's floor"
      :value="settings.floorDb"
      :quantity="NOISE_LEVEL"
      when-empty="None"
      @set="setPlanning({ floorDb: $event })"
    />
  </FieldRow>
  <ChoiceRow
    v-if="(settings.noiseDb ?? settings.floorDb) !== undefined"
    caption="Given as"
    label="Noise unit"
    :value="settings.noiseUnit"
    :choices="NOISE_UNIT_NAMES"
    @set="setPlanning({ noiseUnit: $event })"
  />
  <MessageLine v-if="planning.noiseError" level="error">{{ planning.noiseError }}</MessageLine>
  <NoiseTableDialog v-if="editing" @close="editing = false" />
</template>
