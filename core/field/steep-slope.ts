// A ceiling that slopes turns each ray by twice its angle. A steep one sends waves beyond any mode limit, and no test of
// the interpolation sees that.
import { referenceHeightKm } from '../medium/ionosphere/blend'
import type { DoubtSink } from '../propagation/doubt'
import type { Pieces } from '../propagation/pieces'
import type { Guide } from '../waveguide/guide'

/** A terminator has a quarter of this slope. */
const MOST_RISE_KM = 7
const WITHIN_KM = 100

export class SteepSlopes {
  private readonly heightsKm = new Map<Guide, number>()

  /** Reports the first stretch on which the ionosphere rises or falls too fast. Steps have a test of their own. */
  report(pieces: Pieces, onDoubt: DoubtSink): void {
    const risenKm = [0]
    for (let index = 0, first = 0; index < pieces.length; index++) {
      const { guide, terms, endKm } = pieces[index]
      const ownKm = this.heightKmOf(guide)
      let sumKm = risenKm[index]
      for (let at = 0; at < terms.length; at++)
        sumKm += (terms[at].to - terms[at].from) * (this.heightKmOf(terms[at].toward) - ownKm)
      risenKm.push(sumKm)
      while (first < index && endKm - pieces[first].startKm > WITHIN_KM) first++
      const { startKm } = pieces[first]
      const allowedKm = MOST_RISE_KM * Math.max(1, (endKm - startKm) / WITHIN_KM)
      if (Math.abs(sumKm - risenKm[first]) > allowedKm)
        return onDoubt({ code: 'steep-slope', startKm, endKm: Infinity })
    }
  }

  private heightKmOf(guide: Guide): number {
    if (guide.profile.model === 'uniform') return guide.profile.hPrimeKm
    const heightKm = this.heightsKm.get(guide) ?? referenceHeightKm(guide.profile)
    this.heightsKm.set(guide, heightKm)
    return heightKm
  }
}
