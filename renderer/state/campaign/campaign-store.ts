import { defineStore } from 'pinia'
import { computed, markRaw, ref, watch } from 'vue'
import { shownTimeMs } from '../../../core/measurements/correction'
import { isoDate } from '../../../core/numeric/time'
import type { JobControl } from '../../../core/runtime/engine-contract'
import type { Params, Result } from '../../../electron/contract'
import { isoOf } from '../../ui/numbers/utc'
import { backend } from '../backend'
import { useNotices } from '../notices-store'
import { withScenario } from '../project/edits'
import { useProject } from '../project/project-store'
import { followStudy, KeptResults } from '../studies/follow-study'
import { currentFits, fitBases, withDayFit } from './day-fits'
import { pendingFolder } from './open-folder'
import { pathRequest, sitePaths, siteRequest } from './site'

export type CampaignPart = 'picture' | 'stations' | 'days' | 'events'

/** The result, with the project's path for each of its own. */
export type ShownCampaign = Result<'campaign'> & { pathIds: string[] }

interface Request {
  pathIds: string[]
  params: Params<'campaign'>
}

/** The campaign of the selected path's site, and the fits of its days. */
export const useCampaign = defineStore('campaign', () => {
  const project = useProject()
  const pathId = computed(() => project.path.id)
  const pathsOf = (id: string): ReturnType<typeof sitePaths> => sitePaths(project, id)
  const paths = computed(() => pathsOf(pathId.value))

  function requestFor(id: string): Request | undefined {
    const site = pathsOf(id)
    return site.length > 0 ? { pathIds: site.map((path) => path.id), params: siteRequest(project, site) } : undefined
  }

  const isShown = computed(() => project.content.view.tab === 'campaign' && !pendingFolder.value)
  const study = followStudy<Request, ShownCampaign>(
    () => (isShown.value ? requestFor(pathId.value) : undefined),
    async ({ pathIds, params }, job) => ({ ...(await backend.call('campaign', params, job)), pathIds }),
    { kept: new KeptResults() },
  )

  /** Another site's result is not shown, even dimmed. */
  const result = computed(() =>
    study.result.value?.pathIds.some((id) => paths.value.some((path) => path.id === id))
      ? study.result.value
      : undefined,
  )
  const index = computed(() => Math.max(0, result.value?.pathIds.indexOf(pathId.value) ?? 0))
  const fits = computed(() => {
    const path = paths.value.find(({ id }) => id === result.value?.pathIds[index.value])
    if (!result.value || !path) return new Map<string, never>()
    const dates = result.value.paths[index.value].days.map(({ date }) => date)
    return currentFits(path, fitBases(path, dates, result.value.events))
  })

  const fittingIds = computed(() => project.content.view.fitsDays ?? [])
  const stopFits = (id?: string): void =>
    project.show({ fitsDays: id === undefined ? [] : fittingIds.value.filter((other) => other !== id) })

  async function fitDays({ id, pathIds, params }: Request & { id: string }, job: JobControl): Promise<{ id: string }> {
    const { events, paths: studied } = await backend.call('campaign', params, { signal: job.signal })
    const path = pathsOf(id).find((each) => each.id === id)
    if (!path) return { id }
    const bases = fitBases(
      path,
      studied[pathIds.indexOf(id)].days.map(({ date }) => date),
      events,
    )
    const done = currentFits(path, bases)
    const dates = [...bases.keys()].filter((date) => !done.has(date))
    const masks = events.map(({ startMs, endMs }) => ({ startMs, endMs }))
    await backend.call(
      'dailyFits',
      { ...pathRequest(path), masks, dates },
      {
        signal: job.signal,
        onProgress: (share) => job.onProgress?.((done.size + share * dates.length) / bases.size),
        onPart: (fit) =>
          project.amend((content) => withDayFit(content, path, { ...fit, basis: bases.get(fit.date) ?? '' })),
      },
    )
    return { id }
  }

  const fitting = followStudy(() => {
    const id = fittingIds.value.find((each) => project.paths.some((path) => path.id === each))
    const request = id === undefined || pendingFolder.value ? undefined : requestFor(id)
    return id === undefined ? undefined : request && { ...request, id }
  }, fitDays)
  watch([fitting.result, fitting.error, fitting.cancelled], ([finished, error, cancelled]) => {
    if (error) useNotices().fail(`The days were not all fitted. ${error}`)
    if (finished || error || cancelled) stopFits(finished?.id)
  })

  /** Shows a time of one of the site's paths in Compare. */
  function goTo(timeMs: number, pathIndex = index.value): void {
    const path = paths.value.find(({ id }) => id === result.value?.pathIds[pathIndex])
    const time = isoOf(60_000 * Math.floor(timeMs / 60_000))
    // A corrected clock may have moved the time over midnight, out of its file's day.
    const entry = path?.recordings.find(({ summary, settings }) =>
      summary.days.includes(isoDate(shownTimeMs(settings.correction?.clock ?? [], timeMs))),
    )
    if (!path || !entry) return useNotices().inform(`Nothing was recorded on ${time.slice(0, 10)}.`)
    project.edit((content) => withScenario(content, path.id, { time }), `${path.id} time`)
    project.show({ pathId: path.id, recordingId: entry.id, tab: 'compare' })
  }

  return {
    part: ref<CampaignPart>('picture'),
    paths,
    study: markRaw(study),
    result,
    /** The selected path's place among the result's, or the first. */
    index,
    fits,
    fitting: markRaw(fitting),
    fittingIds,
    startFits: (id: string) => project.show({ fitsDays: [...new Set([...fittingIds.value, id])] }),
    stopFits,
    goTo,
  }
})
