import { InputError } from '../../input-error'
import { asDigest } from '../../measurements/digest'
import { routeOf } from '../../path/route'
import { requireEarth, type EarthScenario } from '../../path/scenario'
import { flag } from '../../schema/schema'
import { dailyFits } from '../daily-fits/definition'
import { list, numericsKeys, objectOf, optional, recordingsKey, scenarioKey, xrayKey } from '../input'
import { inParallel, stageOf } from '../parallel'
import type { Study } from '../study'
import { analysePath } from './analyse-path'
import { studyCampaign, type DigestedPath } from './campaign'
import { withOffer } from './checks'
import { campaignColumns, pathColumns } from './columns'
import { placeInWords } from './position'
import type { CampaignInput, CampaignPath, CampaignResult, ReceiverCheck } from './types'

/** One correction can uncover the next: the place, then the clock and the gain, and then the floor. */
const MOST_PASSES = 4

/** The share of the work before the fits, when there are fits. */
const BEFORE_FITS = 0.05

export const campaign: Study<CampaignInput, CampaignResult> = {
  input: () => ({
    paths: list(objectOf<CampaignPath>({ scenario: scenarioKey(), recordings: recordingsKey() })),
    xray: optional(xrayKey()),
    correct: optional(flag()),
    fit: optional(flag()),
    pictures: optional(flag()),
    ...numericsKeys(),
  }),
  tasks: [analysePath],
  threads: () => Infinity,

  async run({ paths: given, xray, correct, fit, pictures, ...numerics }, job) {
    if (given.length === 0) throw new InputError('A campaign needs at least one path with a recording.')
    let paths = given.map(digested)
    const control = stageOf(job, 0, fit ? BEFORE_FITS : 1)
    let result = await studyCampaign(paths, { xray, ...numerics }, job, control)
    const taken: ReceiverCheck[] = []
    for (let pass = 1; correct && result.checks.length > 0 && pass < MOST_PASSES; pass++) {
      const { checks } = result
      // A gain is corrected on the clock that it was found on.
      const inOrder = checks.toSorted((a, b) => Number(a.kind === 'clock') - Number(b.kind === 'clock'))
      paths = paths.map((path, index) => inOrder.filter((check) => check.paths.includes(index)).reduce(withOffer, path))
      taken.push(...inOrder.map((check) => ({ ...check, isCorrected: true })))
      result = await studyCampaign(paths, { xray, ...numerics }, job, { signal: job.signal })
    }
    const fits = await inParallel(
      fit ? paths : [],
      1,
      fit ? stageOf(job, BEFORE_FITS, 1) : {},
      ({ scenario, recordings }, own) =>
        job.study(dailyFits, { scenario, recordings, masks: result.events, ...numerics }, own),
    )
    return {
      ...result,
      paths: result.paths.map(({ picture, days, ...path }, index) => ({
        ...path,
        days: fit ? days.map((day, row) => ({ ...day, fit: fits[index].days[row] })) : days,
        ...(pictures && { picture }),
      })),
      checks: [...taken, ...result.checks],
      warnings: [
        ...result.checks.map(({ kind, message }) => ({ code: `receiver-${kind}`, message })),
        ...result.warnings,
      ],
    }
  },

  columns: campaignColumns,
  caption: ({ events, checks }) => [
    ...checks.filter(({ isCorrected }) => isCorrected).map(({ message }) => `Corrected: ${message}`),
    `Sudden disturbances: ${events.length}`,
  ],
  summary: pathColumns,
}

function digested({ scenario: given, recordings }: CampaignPath): DigestedPath {
  const scenario = requireEarth(given, 'A campaign')
  return {
    name: nameOf(scenario),
    scenario,
    recordings: recordings.map(({ series, options }) => ({ series: asDigest(series), options })),
  }
}

function nameOf(scenario: EarthScenario): string {
  const { name, transmitter, receiver } = scenario
  const site = routeOf(scenario).receiver
  if (!site) throw new InputError('A campaign needs a receiver with a position.')
  return (
    name ?? `${transmitter.station ?? `${transmitter.frequencyKHz} kHz`} to ${receiver?.name ?? placeInWords(site)}`
  )
}
