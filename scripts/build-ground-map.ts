// Rasterises Natural Earth's land and resources/ground-regions.json into the module that core/medium/ground-map.ts reads.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Position } from 'geojson'
import { feature } from 'topojson-client'
import type { GeometryCollection, Topology } from 'topojson-specification'
import { wrapDeg } from '../core/numeric/angles'
import { writeGenerated } from './write-generated'
import outlines from '../resources/ground-regions.json'

const CELLS_PER_DEG = 4
const ROWS = 180 * CELLS_PER_DEG
const COLUMNS = 360 * CELLS_PER_DEG
const SEA = 10
const ORDINARY_LAND = 6

function landRings(): Position[][] {
  const file = createRequire(import.meta.url).resolve('world-atlas/land-50m.json')
  const atlas = JSON.parse(readFileSync(file, 'utf8')) as Topology<{ land: GeometryCollection }>
  return feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [],
  )
}

/** For each column, the latitudes at which the rings cross its middle. An edge goes the short way round. */
function crossingsByColumn(rings: Position[][]): number[][] {
  const crossings = Array.from({ length: COLUMNS }, (): number[] => [])
  for (const ring of rings) {
    ring.forEach(([lonDeg, latDeg], i) => {
      const [nextLonDeg, nextLatDeg] = ring[(i + 1) % ring.length]
      const turns = Math.round((wrapDeg(nextLonDeg - lonDeg) - (nextLonDeg - lonDeg)) / 360)
      const from = (lonDeg + 180) * CELLS_PER_DEG - 0.5
      const to = (nextLonDeg + 180) * CELLS_PER_DEG - 0.5 + turns * COLUMNS
      for (let column = Math.ceil(Math.min(from, to)); column < Math.max(from, to); column++) {
        crossings[(column + COLUMNS) % COLUMNS].push(latDeg + ((nextLatDeg - latDeg) * (column - from)) / (to - from))
      }
    })
  }
  return crossings
}

/** Visits the cells whose centres are inside, by the even-odd rule from the north pole, which is outside. */
function forEachCellInside(rings: Position[][], visit: (cell: number) => void): void {
  crossingsByColumn(rings).forEach((latitudesDeg, column) => {
    const edges = latitudesDeg.map((latDeg) => Math.ceil((90 - latDeg) * CELLS_PER_DEG - 0.5)).sort((a, b) => a - b)
    for (let i = 0; i < edges.length; i += 2) {
      for (let row = edges[i]; row < (edges[i + 1] ?? ROWS); row++) visit(row * COLUMNS + column)
    }
  })
}

function encodeRow(classes: Uint8Array): string {
  const letters = String.fromCharCode(...classes.map((groundClass) => 64 + groundClass))
  return letters.replace(/(.)\1*/g, (run, letter: string) => `${letter}${run.length}`)
}

const grid = new Uint8Array(ROWS * COLUMNS).fill(SEA)
forEachCellInside(landRings(), (cell) => (grid[cell] = ORDINARY_LAND))
for (const { outline, groundClass, coversSea } of outlines.regions) {
  const ring = outline.split(',').map((point) => point.trim().split(' ').map(Number))
  forEachCellInside([ring], (cell) => {
    if (coversSea || grid[cell] !== SEA) grid[cell] = groundClass
  })
}

const rows = Array.from({ length: ROWS }, (_, row) => encodeRow(grid.subarray(row * COLUMNS, (row + 1) * COLUMNS)))
writeGenerated(
  'ground-map.ts',
  `// Written by scripts/build-ground-map.ts. Each run is a class (A is 1) and a count of cells.
export const GROUND_ROWS: readonly string[] = ${JSON.stringify(rows, null, 2)}
`,
)
