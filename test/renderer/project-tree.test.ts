import { expect, test } from 'vitest'
import { EXAMPLE_PROJECT } from '../../core/runtime/project/example'
import { foldersOf, recordingNodes, rowsOf, siteNodes } from '../../renderer/features/project-tree/tree-nodes'
import { search } from '../../renderer/features/project-tree/tree-search'

const [{ scenario }] = EXAMPLE_PROJECT.paths
const pathTo = (id, name, more = {}) => ({
  id,
  scenario: { ...scenario, receiver: { ...scenario.receiver, name }, ...more },
})
const daysOn = (pathId, dates) =>
  dates.map((date) => ({
    id: pathId + date,
    pathId,
    fileId: date,
    summary: { name: 'HWU', format: 'Table', days: [date] },
  }))
const treeOf = (paths, recordings = []) => siteNodes(paths, recordingNodes(recordings), (id) => id === 'measured')
const outline = (nodes, opens = () => true) => rowsOf(nodes, opens).map(({ node, level }) => `${level} ${node.label}`)

test('named sites come first, in order, and days are by date however they were opened', () => {
  const paths = [
    pathTo('a', 'Site 10'),
    pathTo('b', undefined),
    pathTo('measured', undefined),
    pathTo('c', 'Site 9', { guide: [{ startKm: 0 }] }),
    pathTo('d', 'Site 9'),
    pathTo('e', 'Site 10', { name: 'A trial' }),
  ]
  expect(outline(treeOf(paths, daysOn('d', ['2021-07-02', '2021-06-30'])))).toEqual([
    ...['1 Site 9', '2 HWU to Site 9', '3 2021-06-30 HWU', '3 2021-07-02 HWU'],
    ...['1 Site 10', '2 HWU to Site 10', '2 A trial'],
    ...['1 32.30°N 64.78°W', '2 HWU to 32.3°N 64.8°W'],
    ...['1 Unnamed sites', '2 HWU to 32.3°N 64.8°W', '1 Guides', '2 Guide of 1 segment'],
  ])
})

test('a long campaign is filed by month', () => {
  const dates = Array.from({ length: 60 }, (_, day) => new Date(Date.UTC(2021, 0, 1 + day)).toISOString().slice(0, 10))
  const tree = treeOf([pathTo('a', 'Home')], daysOn('a', dates))
  expect(outline(tree, ({ kind }) => kind !== 'folder').slice(2)).toEqual(['3 2021-01', '3 2021-02', '3 2021-03'])
  expect(foldersOf(tree, 'recording a2021-02-03')).toEqual([tree[0].key, 'path a', 'folder a 2021-02'])
})

test('a campaign’s X-ray lists do not come between its days', () => {
  const dates = ['2021-07-01', '2021-07-02', '2021-07-03', '2021-07-04']
  const lists = dates.map((date) => ({ id: date, pathId: 'a', summary: { kind: 'xray', name: 'Flux', days: [date] } }))
  const tree = treeOf([pathTo('a', 'Home')], [...daysOn('a', dates), ...lists])
  expect(outline(tree, ({ kind }) => kind !== 'folder').slice(2)).toEqual([
    '3 X-ray flux',
    ...dates.map((date) => `3 ${date} HWU`),
  ])
  expect(foldersOf(tree, 'recording 2021-07-03')).toEqual([tree[0].key, 'path a', 'folder a X-ray flux'])
})

test('a search needs every word, in a row or its folders, and opens only the way to the matches', () => {
  const recordings = ['a', 'b'].flatMap((id) => daysOn(id, ['2021-07-01', '2021-07-02']))
  const tree = treeOf([pathTo('a', 'Tromsö'), pathTo('b', 'Tunis')], recordings)
  const found = (query) => {
    const { nodes, openKeys } = search(tree, query, (id) => `log-${id.slice(-2)}.csv`)
    return outline(nodes, ({ key }) => openKeys.has(key))
  }
  expect(found('TROMSO log-02')).toEqual(['1 Tromsö', '2 HWU to Tromsö', '3 2021-07-02 HWU'])
  expect(found('21.75 tun')).toEqual(['1 Tunis', '2 HWU to Tunis'])
  expect(found('tunis (')).toEqual([])
})
