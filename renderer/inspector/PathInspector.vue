<script setup lang="ts">
import TextField from '../controls/TextField.vue'
import { endsLabel } from '../path/labels'
import { useProject } from '../project/project-store'
import ComponentsSection from './ComponentsSection.vue'
import FieldRow from './FieldRow.vue'
import GroundRows from './GroundRows.vue'
import InspectorSection from './InspectorSection.vue'
import IonosphereRows from './IonosphereRows.vue'
import ReceiverSection from './ReceiverSection.vue'
import RecordingSection from './RecordingSection.vue'
import ResultSection from './ResultSection.vue'
import TransmitterSection from './TransmitterSection.vue'

const project = useProject()

function rename(text: string): undefined {
  project.editPath({ name: text.trim() || undefined })
}
</script>

<template>
  <aside class="inspector" aria-label="Inspector">
    <ResultSection />
    <!-- The key drops half-typed text when another path is selected. -->
    <div :key="project.path.id" class="fields">
      <TransmitterSection />
      <ReceiverSection />
      <InspectorSection title="Path">
        <IonosphereRows />
        <GroundRows />
        <FieldRow label="Name">
          <TextField
            label="Path name"
            :text="project.scenario.name ?? ''"
            :placeholder="endsLabel(project.scenario)"
            :commit="rename"
          />
        </FieldRow>
      </InspectorSection>
      <RecordingSection v-if="project.recording" :recording="project.recording" />
      <ComponentsSection />
    </div>
  </aside>
</template>

<style scoped>
.inspector {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--panel);
}
.inspector > :first-child {
  max-height: 45vh;
  overflow-y: auto;
}
.fields {
  overflow-y: auto;
}
</style>
