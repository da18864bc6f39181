import { describe, expect, it } from 'vitest'
import { builtInGroundMap } from '../../../core/medium/ground-map'

const classAt = (latDeg, lonDeg) => builtInGroundMap().classAt({ latDeg, lonDeg })

describe('the built-in ground map', () => {
  it.each([
    ['the North Atlantic', 50, -30, 10],
    ['the north pole', 90, 0, 10],
    ['Hudson Bay', 60, -86, 10],
    ['the Caspian Sea', 42, 51, 10],
    ['the open Ross Sea', -75, 180, 10],
    ['Ireland', 53.3, -8, 6],
    ['Kansas, at an east longitude', 38.5, 262, 7],
    ['Chukotka, west of the date line', 67, 179.99, 5],
    ['Chukotka, on the date line', 67, 180, 5],
    ['the Sahara', 24, -5, 5],
    ['Labrador', 55, -66, 4],
    ["Greenland's fringe", 67.2, -52, 4],
    ["Greenland's summit", 72.6, -38.5, 1],
    ['the Ross Ice Shelf', -80, -175, 1],
    ['the Ronne Ice Shelf', -78, -60, 1],
    ['the south pole', -90, 0, 1],
  ])('knows %s', (_, latDeg, lonDeg, groundClass) => {
    expect(classAt(latDeg, lonDeg)).toBe(groundClass)
  })

  it('has a class everywhere, and sea over 71% of the Earth', () => {
    const areas = new Map()
    for (let latDeg = -89.875; latDeg < 90; latDeg += 0.25) {
      for (let lonDeg = -179.875; lonDeg < 180; lonDeg += 0.25) {
        const groundClass = classAt(latDeg, lonDeg)
        areas.set(groundClass, (areas.get(groundClass) ?? 0) + Math.cos((latDeg * Math.PI) / 180))
      }
    }
    expect([...areas.keys()].filter((groundClass) => !(groundClass >= 1 && groundClass <= 10))).toEqual([])
    expect(areas.get(10) / [...areas.values()].reduce((sum, area) => sum + area)).toBeCloseTo(0.71, 2)
  })
})
