<script setup lang="ts">
// One grid holds the four panes in every workspace, so that none is rebuilt when the workspace changes.
import { computed, useTemplateRef } from 'vue'
import LessonCard from '../features/examples/LessonCard.vue'
import PathInspector from '../features/inspector/PathInspector.vue'
import ProjectPanel from '../features/project-tree/ProjectPanel.vue'
import { useLayout, type Pane } from '../state/layout-store'
import PaneDivider from '../ui/controls/PaneDivider.vue'
import { useSize } from '../ui/controls/use-size'
import { clamp } from '../ui/numbers/arithmetic'
import MapPane from './MapPane.vue'
import ViewPane from './ViewPane.vue'
import { useWorkspace } from './workspace-store'

/** In these, Escape gives up typed text or closes something, and leaves a maximised pane alone. */
const USES_ESCAPE = '[data-typing=true], [aria-expanded=true], [role=menu], [role=dialog]'

const layout = useLayout()
const workspace = useWorkspace()
const size = useSize(useTemplateRef('grid'))

const projectPx = computed(() => layout.projectWidthPx || Math.round(clamp(0.15 * size.value.width, 220, 300)))
const besideMapPx = computed(() => layout.planningWidthPx || Math.round(clamp(0.23 * size.value.width, 392, 460)))

const upperKey = computed(() => (workspace.view.isTall ? 'upperPercentIfTall' : 'upperPercent'))

const sizes = computed(() => ({
  '--project': workspace.shows('project') ? `min(${projectPx.value}px, 30vw)` : '0px',
  '--inspector': workspace.shows('inspector') ? 'clamp(280px, 20vw, 330px)' : '0px',
  '--upper': `${layout[upperKey.value]}%`,
  '--beside-map': `min(${besideMapPx.value}px, 35vw)`,
  '--small-map': workspace.shows('map') ? 'min(200px, 26vh)' : '0px',
}))

/** Panes behind a maximised one keep their size, so their charts need not be drawn again. */
const paneAttributes = (pane: Pane): Record<string, unknown> => ({
  'data-pane': pane,
  class: { maximised: layout.maximised === pane },
  inert: layout.maximised !== undefined && layout.maximised !== pane,
})

function restoreOnEscape({ key, target }: KeyboardEvent): void {
  if (key !== 'Escape') return
  const isTaken = target instanceof Element && target.closest(USES_ESCAPE)
  if (!isTaken) layout.maximised = undefined
}
window.addEventListener('keydown', restoreOnEscape, { capture: true })
</script>

<template>
  <main ref="grid" :class="workspace.id" :style="sizes">
    <ProjectPanel
      v-show="workspace.shows('project')"
      v-bind="paneAttributes('project')"
      :follows-recording="workspace.showsRecording"
      @open-recording="workspace.open('measurements')"
    >
      <LessonCard v-if="workspace.shows('project')" />
    </ProjectPanel>
    <MapPane v-if="workspace.shows('map')" v-bind="paneAttributes('map')" />
    <ViewPane v-bind="paneAttributes('view')" />
    <LessonCard
      v-if="
        workspace.id === 'planning' && !workspace.shows('project') && !workspace.shows('inspector') && !layout.maximised
      "
      class="on-map"
    />
    <PathInspector v-show="workspace.shows('inspector')" v-bind="paneAttributes('inspector')">
      <LessonCard v-if="!workspace.shows('project') && workspace.shows('inspector')" />
    </PathInspector>
    <template v-if="!layout.maximised">
      <PaneDivider
        v-if="workspace.shows('project')"
        :model-value="projectPx"
        class="after-project"
        label="Width of the tree"
        orientation="vertical"
        :min="180"
        :max="480"
        :per-px="1"
        @update:model-value="layout.projectWidthPx = $event"
      />
      <PaneDivider
        v-if="workspace.id === 'path'"
        v-model="layout[upperKey]"
        class="before-view"
        label="Height of the map"
        orientation="horizontal"
        :min="20"
        :max="70"
        :per-px="100 / size.height"
      />
      <PaneDivider
        v-if="workspace.id === 'planning'"
        :model-value="besideMapPx"
        class="before-view"
        label="Width of the view"
        orientation="vertical"
        :min="300"
        :max="660"
        :per-px="-1"
        @update:model-value="layout.planningWidthPx = $event"
      />
    </template>
  </main>
</template>

<style scoped>
main {
  position: relative;
  display: grid;
}
main.path {
  grid-template:
    'project map inspector' var(--upper)
    'project view inspector' minmax(0, 1fr)
    / var(--project) minmax(0, 1fr) var(--inspector);
}
main.measurements {
  grid-template:
    'project view inspector' minmax(0, 1fr)
    'map view inspector' var(--small-map)
    / var(--project) minmax(0, 1fr) var(--inspector);
}
main.planning {
  grid-template:
    'project map view inspector' minmax(0, 1fr)
    / var(--project) minmax(0, 1fr) var(--beside-map) var(--inspector);
}
/* Each pane draws the border at its left and its top. Those at the window's edge fall outside it. */
[data-pane] {
  min-width: 0;
  min-height: 0;
  box-shadow:
    -1px -1px var(--border),
    -1px 0 var(--border);
  isolation: isolate;
}
[data-pane='project'] {
  grid-area: project;
}
[data-pane='map'] {
  grid-area: map;
}
[data-pane='view'],
.before-view {
  grid-area: view;
}
[data-pane='inspector'] {
  grid-area: inspector;
}
main > .on-map {
  z-index: 1;
  grid-area: map;
  place-self: start end;
  width: 190px;
  margin: 124px 8px 0;
}
.after-project {
  grid-area: 1 / 2 / -1;
}
main > .maximised {
  grid-area: 1 / 1 / -1 / -1;
}
main > [inert] {
  visibility: hidden;
}
</style>
