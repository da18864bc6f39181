// Maidenhead locators, such as IO63tj.
import type { Place } from '../medium/place'
import { wrapDeg } from '../numeric/angles'

export const LOCATOR = /^[A-R]{2}\d\d(?:[A-X]{2}(?:\d\d(?:[A-X]{2})?)?)?$/
/** Each pair of a locator's characters divides the square before it by this, in both directions. */
const LOCATOR_DIVISIONS = [18, 10, 24, 10, 24]

export function locatorOf({ latDeg, lonDeg }: Place, characters: 4 | 6 | 8 | 10 = 6): string {
  let shares = [(wrapDeg(lonDeg) + 180) / 360, (latDeg + 90) / 180]
  let locator = ''
  for (const [pair, divisions] of LOCATOR_DIVISIONS.slice(0, characters / 2).entries()) {
    const cells = shares.map((share) => Math.min(divisions - 1, Math.floor(share * divisions + 1e-9)))
    shares = shares.map((share, axis) => Math.max(0, share * divisions - cells[axis]))
    const letters = cells.map((cell) => (pair % 2 ? cell : (cell + 10).toString(36))).join('')
    locator += pair === 0 ? letters.toUpperCase() : letters
  }
  return locator
}

/** The middle of the square. `locator` is in capitals. */
export function locatorPlace(locator: string): Place {
  const [east, north] = [0, 1].map((axis) =>
    LOCATOR_DIVISIONS.slice(0, locator.length / 2).reduceRight(
      (share, divisions, pair) => (parseInt(locator[2 * pair + axis], 36) - (pair % 2 ? 0 : 10) + share) / divisions,
      0.5,
    ),
  )
  return { latDeg: 180 * north - 90, lonDeg: 360 * east - 180 }
}
