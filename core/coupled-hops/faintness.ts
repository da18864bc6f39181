// The series errs by a share of the strongest sky wave on the way. That shows where a later one has all but died out.

/** Of the field times the distance: 40 dB. */
const FAINT_SHARE = 0.01
const PROBES = 12
/** A null is no wider than this. */
const LOOK_BACK_KM = [100, 200, 300]

/** For each distance, the level under which a field there is in doubt. It is 0 where the sky wave is above that. */
export function faintLevelsOf(
  sizeAt: (distanceKm: number) => number,
  lengthKm: number,
  distancesKm: readonly number[],
  sizes: readonly number[],
): number[] {
  let strongest = 0
  for (let probe = 1; probe <= PROBES; probe++) {
    const km = lengthKm * (probe / PROBES) ** 1.5
    strongest = Math.max(strongest, km * sizeAt(km))
  }
  return distancesKm.map((km, point) => {
    const level = (FAINT_SHARE * strongest) / km
    const isFaint = sizes[point] < level && LOOK_BACK_KM.every((backKm) => km > backKm && sizeAt(km - backKm) < level)
    return isFaint ? level : 0
  })
}
