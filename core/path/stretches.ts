/** A value that holds from `startKm` to the next stretch's start. */
export interface Stretch<T> {
  startKm: number
  value: T
}

/** Where a stepped function changes, found by sampling and then halving down to `precisionKm`. */
export function stretchesOf<T>(
  valueAt: (distanceKm: number) => T,
  lengthKm: number,
  spacingKm: number,
  precisionKm: number,
): Stretch<T>[] {
  const stretches = [{ startKm: 0, value: valueAt(0) }]
  const divide = (nearKm: number, near: T, farKm: number, far: T): void => {
    if (near === far) return
    const middleKm = 0.5 * (nearKm + farKm)
    if (farKm - nearKm <= precisionKm)
      return void stretches.push({ startKm: Math.round(1e3 * middleKm) / 1e3, value: far })
    const middle = valueAt(middleKm)
    divide(nearKm, near, middleKm, middle)
    divide(middleKm, middle, farKm, far)
  }
  for (let nearKm = 0, near = stretches[0].value; nearKm < lengthKm; nearKm += spacingKm) {
    const farKm = Math.min(lengthKm, nearKm + spacingKm)
    const far = valueAt(farKm)
    divide(nearKm, near, farKm, far)
    near = far
  }
  return stretches
}

export function valueAtKm<T>(stretches: readonly Stretch<T>[], distanceKm: number): T {
  return stretches[indexAtKm(stretches, distanceKm)].value
}

/** The last entry that starts at or before the distance. */
export function indexAtKm(entries: readonly { startKm: number }[], distanceKm: number): number {
  let low = 0
  let high = entries.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (entries[middle].startKm <= distanceKm) low = middle
    else high = middle - 1
  }
  return low
}
