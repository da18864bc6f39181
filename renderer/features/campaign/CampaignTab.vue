<script setup lang="ts">
import { FileArchive, FolderOpen } from '@lucide/vue'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { bridge } from '../../state/backend'
import { useCampaign } from '../../state/campaign/campaign-store'
import { openFolder } from '../../state/campaign/open-folder'
import { useProject } from '../../state/project/project-store'
import { withPathAtSameTime } from '../../state/recordings/recording-dates'
import MessageLine from '../../ui/controls/MessageLine.vue'
import ViewSwitch from '../../ui/controls/ViewSwitch.vue'
import DaysView from './DaysView.vue'
import EventsView from './EventsView.vue'
import PictureView from './PictureView.vue'
import ReceiverChecks from './ReceiverChecks.vue'
import StationsView from './StationsView.vue'

const campaign = useCampaign()
const project = useProject()
const { error, dimmed, stale, cancelled, progress } = campaign.study

const parts = computed(() => ({
  picture: 'Picture',
  stations: 'Stations',
  days: 'Days',
  events: `Disturbances${campaign.result ? ` (${campaign.result.events.length})` : ''}`,
}))
const waiting = computed(() =>
  cancelled.value
    ? 'Cancelled. Resume, in the status bar, goes on.'
    : `Predicting the recorded days, ${Math.floor(100 * progress.value)}%. The result is kept for the next time.`,
)
const stations = computed(() =>
  Object.fromEntries(campaign.result?.pathIds.map((id, index) => [id, campaign.result?.paths[index].name]) ?? []),
)
const pathId = computed({
  get: () => campaign.result?.pathIds[campaign.index] ?? '',
  set: (id) => project.amend((content) => withPathAtSameTime(content, id)),
})
</script>

<template>
  <section v-if="campaign.paths.length > 0" class="campaign" :aria-busy="stale">
    <header>
      <ViewSwitch v-model="campaign.part" label="Part of the campaign" :choices="parts" />
      <ViewSwitch
        v-if="campaign.part === 'picture' || campaign.part === 'days'"
        v-model="pathId"
        class="stations"
        label="Station on show"
        :choices="stations"
      />
      <ElButton
        class="more"
        :icon="FolderOpen"
        title="Adds only the files that are new"
        @click="openFolder(bridge.chooseFolder('folder'))"
        >Open folder…</ElButton
      >
    </header>
    <ReceiverChecks />
    <MessageLine v-if="error" level="error" class="note">{{ error }}</MessageLine>
    <div v-if="campaign.result" class="body" :class="{ dimmed }">
      <PictureView v-if="campaign.part === 'picture'" :path="campaign.result.paths[campaign.index]" />
      <StationsView v-else-if="campaign.part === 'stations'" :result="campaign.result" />
      <DaysView v-else-if="campaign.part === 'days'" :path="campaign.result.paths[campaign.index]" :path-id="pathId" />
      <EventsView v-else :result="campaign.result" />
    </div>
    <p v-else-if="!error" class="waiting muted">{{ waiting }}</p>
  </section>
  <div v-else class="empty">
    <p>See months of a site’s recordings at once, with their disturbances and the receiver’s faults.</p>
    <p class="muted">Open a folder or a zip archive of daily files, or drop one on the window.</p>
    <div>
      <ElButton type="primary" :icon="FolderOpen" @click="openFolder(bridge.chooseFolder('folder'))"
        >Open folder…</ElButton
      >
      <ElButton :icon="FileArchive" @click="openFolder(bridge.chooseFolder('archive'))">Open zip archive…</ElButton>
    </div>
  </div>
</template>

<style scoped>
.campaign,
.body {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.campaign {
  height: 100%;
}

.body {
  flex: 1;
}

header {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 6px 22px 0 14px;
}

header .stations {
  flex: 0 1 auto;
  overflow-x: auto;
  padding: 1px;
}

.more {
  margin-left: auto;
}

.note {
  margin: 4px 22px 0 14px;
}

.waiting {
  margin: auto;
}

.empty {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 8px;
  height: 100%;
}
</style>
