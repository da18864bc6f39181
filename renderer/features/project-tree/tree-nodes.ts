// The project as a tree of sites, paths and recordings.
import type { PathEntry, RecordingEntry } from '../../../core/runtime/project/project'
import { recordingLabel } from '../../state/recordings/recording-labels'
import { pathLabel, placeLabel } from '../../ui/path/labels'

/** A path with more recordings than this has them in a folder for each month. */
const MOST_UNFILED = 40

/** More X-ray lists than this get a folder, so that they do not come between the signal's days. */
const MOST_LOOSE_LISTS = 3

interface Branch {
  /** Unique in the tree, and the same from one edit to the next. */
  key: string
  label: string
  children: TreeNode[]
}

interface Site {
  key: string
  label: string
  /** False for the folders of unnamed receivers and of guides. */
  isPlace: boolean
}

export type TreeNode = Branch &
  (
    | ({ kind: 'site' } & Site)
    | { kind: 'path'; path: PathEntry }
    | { kind: 'folder'; pathId: string }
    | { kind: 'recording'; recording: RecordingEntry }
  )

export const pathKey = (id: string): string => `path ${id}`
export const recordingKey = (id: string): string => `recording ${id}`

const collator = new Intl.Collator('en', { numeric: true })

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}

function folderOf(pathId: string, label: string, children: TreeNode[], within = pathId): TreeNode {
  return { kind: 'folder', key: `folder ${within} ${label}`, label, pathId, children }
}

/** By date and then by name. `within` keeps apart the keys of two sets of months on one path. */
function filedNodes(pathId: string, recordings: RecordingEntry[], within?: string): TreeNode[] {
  const nodes = recordings
    .map((recording) => ({
      kind: 'recording' as const,
      key: recordingKey(recording.id),
      label: recordingLabel(recording.summary),
      recording,
      children: [],
    }))
    .sort((a, b) => collator.compare(a.label, b.label))
  const months = groupBy(nodes, ({ recording }) => recording.summary.days.at(0)?.slice(0, 7) ?? 'Undated')
  if (nodes.length <= MOST_UNFILED || months.size === 1) return nodes
  return [...months].map(([label, children]) => folderOf(pathId, label, children, within))
}

/** Each path's recordings. It is apart from the rest, since most edits leave it as it is. */
export function recordingNodes(recordings: RecordingEntry[]): Map<string, TreeNode[]> {
  const byPath = [...groupBy(recordings, ({ pathId }) => pathId)].map(([pathId, own]): [string, TreeNode[]] => {
    const lists = own.filter(({ summary }) => summary.kind === 'xray')
    if (lists.length <= MOST_LOOSE_LISTS) return [pathId, filedNodes(pathId, own)]
    const signals = own.filter(({ summary }) => summary.kind !== 'xray')
    const listFolder = folderOf(pathId, 'X-ray flux', filedNodes(pathId, lists, `${pathId} xray`))
    return [pathId, [listFolder, ...filedNodes(pathId, signals)]]
  })
  return new Map(byPath)
}

type IsMeasured = (pathId: string) => boolean

/**
 * A site is known by its name, or else by its position if something was recorded there. Other receivers share one
 * folder, so that a dragged one stays in its row. The keys sort the sites.
 */
export function siteOf({ id, scenario: { guide, receiver } }: PathEntry, isMeasured: IsMeasured): Site {
  if (guide) return { key: 'site 4', label: 'Guides', isPlace: false }
  if (receiver.name) return { key: `site 1 ${receiver.name}`, label: receiver.name, isPlace: true }
  if (!isMeasured(id)) return { key: 'site 3', label: 'Unnamed sites', isPlace: false }
  return { key: `site 2 ${placeLabel(receiver)}`, label: placeLabel(receiver), isPlace: true }
}

export function siteNodes(paths: PathEntry[], recordings: Map<string, TreeNode[]>, isMeasured: IsMeasured): TreeNode[] {
  return [...groupBy(paths, (path) => siteOf(path, isMeasured).key).values()]
    .map((own): TreeNode => ({
      kind: 'site',
      ...siteOf(own[0], isMeasured),
      children: own.map((path) => ({
        kind: 'path',
        key: pathKey(path.id),
        label: pathLabel(path.scenario),
        path,
        children: recordings.get(path.id) ?? [],
      })),
    }))
    .sort((a, b) => collator.compare(a.key, b.key))
}

/** The nodes with all that lie under them. */
export function withDescendants(nodes: TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => [node, ...withDescendants(node.children)])
}

/** The keys of the folders that hold a node, outermost first. Undefined if it is not in the tree. */
export function foldersOf(nodes: TreeNode[], key: string): string[] | undefined {
  for (const node of nodes) {
    if (node.key === key) return []
    const inner = foldersOf(node.children, key)
    if (inner) return [node.key, ...inner]
  }
  return undefined
}

export interface TreeRow {
  node: TreeNode
  /** From 1, for a site. */
  level: number
  /** Undefined for a node with nothing under it. */
  isOpen?: boolean
  /** Its place among its siblings, from 1, and their number. */
  position: number
  siblings: number
}

export function rowsOf(nodes: TreeNode[], opens: (node: TreeNode) => boolean, level = 1): TreeRow[] {
  return nodes.flatMap((node, index) => {
    const isOpen = node.children.length > 0 ? opens(node) : undefined
    const row = { node, level, isOpen, position: index + 1, siblings: nodes.length }
    return isOpen ? [row, ...rowsOf(node.children, opens, level + 1)] : row
  })
}
