export const RAD_PER_DEG = Math.PI / 180
export const DEG_PER_RAD = 180 / Math.PI

/** The same angle in [-180, 180). */
export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.floor((angleDeg + 180) / 360)
}

/** The same angle in [0, 360). */
export function compassDeg(angleDeg: number): number {
  return wrapDeg(angleDeg - 180) + 180
}
