/** The order of a field's six components: E, then Z₀H, with x along the path, y to its left and z up. */
export const COMPONENT = { ex: 0, ey: 1, ez: 2, hx: 3, hy: 4, hz: 5 } as const
/** Each is a real and an imaginary part. */
export const FIELD_LENGTH = 12

/** All but Ez and Hy can be so weak that they come from steep modes which matter to nothing else. */
export function isWeakComponent(component: number): boolean {
  return component !== COMPONENT.ez && component !== COMPONENT.hy
}
