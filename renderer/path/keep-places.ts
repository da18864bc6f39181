import type { OwnPlaces } from '../../electron/own-places'
import { bridge } from '../backend'
import { useNotices } from '../shell/notices-store'
import { ownPlaces } from './own-places'

/** Changes the user's own stations or sites, once the change is on the disk. */
export async function keepPlaces(change: Partial<OwnPlaces>, done: string): Promise<void> {
  const places = { ...ownPlaces.value, ...change }
  const error = await bridge.keepOwnPlaces(places)
  if (error) return useNotices().fail(error)
  ownPlaces.value = places
  useNotices().inform(done)
}
