declare module 'solar-calculator' {
  /** Julian centuries since J2000.0. */
  export function century(timeMs: number): number
  /** In degrees. */
  export function declination(centuries: number): number
  /** Apparent less mean solar time, in minutes. */
  export function equationOfTime(centuries: number): number
}
