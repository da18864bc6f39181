import { defineStore } from 'pinia'
import { computed, ref, watch, type Ref } from 'vue'
import { useLayout, type Pane } from '../state/layout-store'
import { useProject } from '../state/project/project-store'
import { remembered } from '../ui/controls/remembered'
import { VIEWS } from './views'
import { WORKSPACES, type SidePane, type Workspace } from './workspaces'

const WIDE_WINDOW = '(width >= 1600px)'

/** These views are of every recording of a site or a path, and not of the selected one. */
const OF_ALL_DAYS = ['campaign', 'learn']

type Choice = 'usual' | 'shown' | 'hidden'

/** The view on show, its workspace, and the panes that this has. */
export const useWorkspace = defineStore('workspace', () => {
  const project = useProject()
  const layout = useLayout()
  const view = computed(() => VIEWS.find(({ id }) => id === project.content.view.tab) ?? VIEWS[0])
  const id = computed(() => view.value.workspace)
  const views = computed(() => VIEWS.filter(({ workspace }) => workspace === id.value))

  const lastViews = new Map<Workspace, string>()
  watch(view, (shown) => lastViews.set(shown.workspace, shown.id), { immediate: true })
  watch(id, () => (layout.maximised = undefined))

  const wideWindow = matchMedia(WIDE_WINDOW)
  const isWide = ref(wideWindow.matches)
  wideWindow.addEventListener('change', ({ matches }) => (isWide.value = matches))

  const choices = new Map<string, Ref<Choice>>()
  for (const [workspace, { optional }] of Object.entries(WORKSPACES)) {
    for (const key of optional.map((pane) => `${workspace} ${pane}`)) choices.set(key, remembered<Choice>(key, 'usual'))
  }

  /** The small globe of Measurements sits under the project, and a guide of given segments has no place on it. */
  const hasRoomForMap = computed(() => id.value !== 'measurements' || (shows('project') && !project.scenario.guide))

  function shows(pane: Pane): boolean {
    if (pane === 'map' && !hasRoomForMap.value) return false
    const choice = choices.get(`${id.value} ${pane}`)?.value ?? 'usual'
    const { yields, hides } = WORKSPACES[id.value]
    return choice === 'usual' ? hides !== pane && (isWide.value || yields !== pane) : choice === 'shown'
  }

  function setShown(pane: SidePane, isShown: boolean): void {
    const choice = choices.get(`${id.value} ${pane}`)
    if (choice) choice.value = isShown ? 'shown' : 'hidden'
    layout.maximised = undefined
  }

  /** Goes back to the view that was last on show there. */
  function open(workspace: Workspace): void {
    if (workspace === id.value) return
    project.show({ tab: lastViews.get(workspace) ?? VIEWS.find((each) => each.workspace === workspace)?.id })
  }

  return {
    id,
    view,
    views,
    showsRecording: computed(() => id.value === 'measurements' && !OF_ALL_DAYS.includes(view.value.id)),
    hasRoomForMap,
    shows,
    setShown,
    toggle: (pane: SidePane) => setShown(pane, !shows(pane)),
    open,
    turnView(steps: number): void {
      const count = views.value.length
      project.show({ tab: views.value[(views.value.indexOf(view.value) + steps + count) % count].id })
    },
  }
})
