// The control strings of an LWPC deck, as its manual (Ferguson 1998, table 2) describes them.
import { InputError } from '../../input-error'
import type { Imported, Neighbours } from '../imported'
import { likelyMeant } from '../spelling'
import { DeckContext } from './deck-context'
import { deckRun, type DeckSettings } from './deck-run'
import { ALTITUDE, END_OF_PATH_KM, placeAt } from './fields'
import { readIonosphereChoice, readSunlight } from './ionosphere'
import {
  checkNoMore,
  choiceAt,
  faultAt,
  keywordOf,
  linesOf,
  numberAt,
  quoted,
  whereIs,
  wordsOf,
  type Field,
  type Line,
} from './lines'
import { readArea, readTransmitter } from './lists'
import { readPreseg } from './preseg'

interface Control {
  line: Line
  words: string[]
  /** All that follows the control string. */
  text: string
  /** The lines after this one. */
  rest: Iterator<Line>
  context: DeckContext
}

type Change = (control: Control, settings: DeckSettings) => Partial<DeckSettings>

const MOST_PATHS = 2000
const rangeField = (name: string): Field => [name, 0.001, END_OF_PATH_KM]

const CHANGES = {
  'file-prf': ({ text }, { folders }) => ({ folders: { ...folders, prf: text } }),
  'file-ndx': ({ text }, { folders }) => ({ folders: { ...folders, ndx: text } }),
  'case-id': ({ text }) => ({ description: text }),
  'tx-data': ({ line, words, context }) => ({ transmitter: readTransmitter(line, words, context) }),
  'jx-data': ({ line, words, context }) => ({ transmitter: readTransmitter(line, words, context) }),
  'op-area': ({ line, words, context }) => ({ targets: { area: readArea(line, words, context) } }),
  bearings: (control) => bearings(control),
  '+bearings': (control, { targets }) =>
    bearings(control, targets && 'bearingsDeg' in targets ? targets.bearingsDeg : []),
  receivers: (control) => receivers(control),
  '+receivers': (control, { targets }) => receivers(control, targets),
  'range-max': ({ line, words }) => {
    checkNoMore(line, words[1])
    return { rangeMaxKm: numberAt(line, words[0], rangeField('range-max in km')) }
  },
  'lwf-vs-dist': ({ line, words }, { stepKm }) => {
    checkNoMore(line, words[2])
    return {
      fieldRangeKm: numberAt(line, words[0], rangeField('the range in km')),
      stepKm: words.length > 1 ? numberAt(line, words[1], rangeField('the step in km')) : stepKm,
    }
  },
  'rx-data': ({ line, words: [component, altitude, more] }, { receiver }) => {
    checkNoMore(line, more)
    const isVertical = choiceAt(line, component, 'the component', ['vertical', 'horizontal']) === 'vertical'
    const altitudeKm = altitude === undefined ? (receiver.altitudeKm ?? 0) : numberAt(line, altitude, ALTITUDE)
    return { receiver: { ...(!isVertical && { component: 'across' }), ...(altitudeKm > 0 && { altitudeKm }) } }
  },
  ionosphere: ({ line, words }, { sunlight }) => {
    const ionosphere = readIonosphereChoice(line, words)
    return { ionosphere, sunlight: ionosphere.model === 'lwpm' ? readSunlight(ionosphere) : sunlight }
  },
  preseg: ({ line, rest, context }) => {
    const rows = readPreseg(line, rest, context)
    return { preseg: rows.length > 0 ? rows : undefined }
  },
  gcpath: () => ({ listSegments: true }),
  lwflds: () => ({ listSegments: false }),
} satisfies Record<string, Change>

const NO_FILES = "LWPC's binary files and printouts are not written"
const NOT_HONOURED: Record<string, string> = {
  ...Object.fromEntries(
    'file-mds file-lwf file-grd opa-grid print-swg print-mds print-mc print-lwf print-wf'
      .split(' ')
      .map((keyword) => [keyword, NO_FILES]),
  ),
  'mc-options': 'mode conversion is always solved in full',
  'a-noise':
    'there is no model of atmospheric noise, but a level or a table of your own gives the signal-to-noise ratio',
}
const KEYWORDS = [...Object.keys(CHANGES), ...Object.keys(NOT_HONOURED), 'start', 'quit']
const ROOT_NAME = /^[tj]x(-?\d+|-n[tj]r)?$/i

export function readDeck(name: string, content: string | Uint8Array, neighbours: Neighbours): Imported {
  const context = new DeckContext(neighbours)
  const settings: DeckSettings = { name, folders: { prf: '', ndx: '' }, receiver: {}, sunlight: 'day' }
  const deck: Imported = { kind: 'lwpc', paths: [], coverages: [], warnings: context.warnings, notes: [] }
  const ignored = new Set<string>()
  const seen = new Set<string>()
  const start = starter(deck, settings, context)
  let unstarted: Line | undefined

  const rest = linesOf(content).values()
  for (const line of rest) {
    if (/^\s/.test(line.text)) continue
    const [first = ',', ...words] = wordsOf(line.text)
    const keyword = first.length > 1 && !ROOT_NAME.test(first) ? keywordOf(first, KEYWORDS) : undefined
    if (keyword === 'quit') break
    if (keyword === 'start') {
      start(line)
      unstarted = undefined
    } else if (keyword === undefined) {
      if (ROOT_NAME.test(first)) settings.name = words[0] ?? name
      else warnOfUnknown(line, first, context)
    } else if (Object.hasOwn(NOT_HONOURED, keyword)) {
      ignored.add(keyword)
    } else {
      const text = line.text.replace(/^[\s,]*[^\s,]+[\s,]*/, '').replace(/^(["'])(.*)\1$/, '$2')
      const change: Change = CHANGES[keyword as keyof typeof CHANGES]
      Object.assign(settings, change({ line, words, text, rest, context }, settings))
      seen.add(keyword)
      unstarted = line
    }
  }

  if (deck.paths.length + deck.coverages.length === 0) {
    if (!unstarted)
      throw new InputError(
        'The deck has no control strings. Each must begin in column 1, where a blank makes a comment.',
      )
    start(unstarted)
    context.warn('deck-no-start', 'The deck has no start, so LWPC would do nothing. It is run as if it ended with one.')
  } else if (unstarted) {
    context.warn(
      'deck-no-start',
      `${whereIs(unstarted)}: no start follows, so what comes after the last one has no effect.`,
    )
  }
  if (seen.has('lwflds') && !seen.has('ionosphere') && !seen.has('preseg')) {
    const message =
      "With lwflds, LWPC reuses the modes of an earlier run. Here they are solved for lwpm day, unless you add that run's ionosphere line."
    context.warn('deck-lwflds', message)
  }
  for (const reason of new Set([...ignored].map((keyword) => NOT_HONOURED[keyword]))) {
    const keywords = [...ignored].filter((keyword) => NOT_HONOURED[keyword] === reason)
    context.warn('deck-ignored', `Not honoured: ${keywords.join(', ')}; ${reason}.`)
  }
  return { ...deck, notes: [...context.notes] }
}

/** Adds each run to the deck, within its limits, under names that differ. */
function starter(deck: Imported, settings: DeckSettings, context: DeckContext): (line: Line) => void {
  const runsByName = new Map<string, number>()
  return (line) => {
    const { targets } = settings
    const count = !targets || 'area' in targets ? 1 : Object.values(targets)[0].length
    checkCount(line, deck.paths.length + deck.coverages.length + count)
    const run = (runsByName.get(settings.name) ?? 0) + 1
    runsByName.set(settings.name, run)
    const { paths, coverages } = deckRun(
      line,
      run > 1 ? { ...settings, name: `${settings.name} run ${run}` } : settings,
      context,
    )
    deck.paths.push(...paths)
    deck.coverages.push(...coverages)
  }
}

function warnOfUnknown(line: Line, word: string, context: DeckContext): void {
  if (context.hasEnoughOf('deck-unknown')) return
  const meant = word.length < 20 && likelyMeant(word, KEYWORDS)
  const advice = meant ? `Did you mean ${meant}?` : 'A comment needs a blank in column 1.'
  context.warn(
    'deck-unknown',
    `${whereIs(line)}: ${quoted(word)} is not a control string, and is not honoured. ${advice}`,
  )
}

function bearings({ line, words }: Control, earlier: number[] = []): Partial<DeckSettings> {
  checkCount(line, earlier.length + words.length)
  const added = [words[0], ...words.slice(1)].map((word) => numberAt(line, word, ['a bearing', -360, 360]))
  return { targets: { bearingsDeg: [...earlier, ...added] } }
}

function receivers({ line, words }: Control, targets?: DeckSettings['targets']): Partial<DeckSettings> {
  const places = targets && 'receivers' in targets ? [...targets.receivers] : []
  checkCount(line, places.length + words.length / 2)
  for (let index = 0; index < Math.max(1, words.length); index += 2) {
    places.push(placeAt(line, `Receiver ${places.length + 1}`, words[index], words[index + 1]))
  }
  return { targets: { receivers: places } }
}

function checkCount(line: Line, paths: number): void {
  if (paths > MOST_PATHS) throw faultAt(line, `a deck has at most ${MOST_PATHS} paths.`)
}
