import { expect, test } from 'vitest'
import { disagreementOf } from '../../../core/field/second-check'
import { newFields } from '../../../core/integral/fields'
import { COMPONENT, FIELD_LENGTH } from '../../../core/waveguide/field-components'

const distancesKm = Array.from({ length: 20 }, (_, point) => 100 * (point + 1))
function fieldsOf(valueAt: (km: number) => number) {
  const fields = newFields(distancesKm.length)
  distancesKm.forEach((km, point) => (fields[point * FIELD_LENGTH + 2 * COMPONENT.ez] = valueAt(km)))
  return fields
}
const between = (one, other, excused = []) =>
  disagreementOf([fieldsOf(one), fieldsOf(other)], distancesKm, [COMPONENT.ez], excused, 0.2)

test('a difference is found with its place and size, unless another doubt covers it', () => {
  const raised = (km) => (km >= 700 && km <= 900 ? 1.5 : 1)
  expect(between(raised, () => 1)).toEqual({ code: 'sums-differ', startKm: 700, endKm: 900, error: 0.5 })
  expect(between(raised, () => 1, [{ startKm: 650, endKm: Infinity }])).toBeUndefined()
})

test('a null that is not as deep in both is no difference', () => {
  const withNull = (depth) => (km) => (km === 1000 ? depth : 1)
  expect(between(withNull(0.1), withNull(0.01))).toBeUndefined()
})
