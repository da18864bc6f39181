export const MS_PER_MINUTE = 60_000
export const MS_PER_HOUR = 3_600_000
export const MS_PER_DAY = 86_400_000
export const MINUTES_PER_DAY = 1440

/** The UTC date, as YYYY-MM-DD. */
export function isoDate(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 10)
}

/** The last midnight UTC. */
export function startOfDayMs(timeMs: number): number {
  return Math.floor(timeMs / MS_PER_DAY) * MS_PER_DAY
}
