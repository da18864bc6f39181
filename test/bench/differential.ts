// Prints the tails of docs/maintainers/validation.md: `npm run bench:differential -- FIRST_SEED COUNT`.
import { ModeLibrary } from '../../core/waveguide/mode-library'
import { COMPARISONS, compare, type Point } from '../differential/comparisons'
import { randomScenario } from '../differential/random-scenarios'
import { TAILS_HEAD, tailsRow } from '../differential/tails'

const [first = 1000, count = 1000] = process.argv.slice(2).map(Number)
const library = new ModeLibrary()
const all = Object.fromEntries(COMPARISONS.map((name) => [name, [] as Point[]]))
const worstOf = (points: Point[]) =>
  points.reduce((worst, point) => (point.errorDb > worst.errorDb ? point : worst), { errorDb: 0, distanceKm: 0 })
let refused = 0

function printTable(paths: number) {
  console.log(`\n${paths} paths, of which ${refused} were refused\n`)
  console.log(TAILS_HEAD)
  for (const [name, points] of Object.entries(all)) console.log(tailsRow(name, points))
}

for (let seed = first; seed < first + count; seed++) {
  try {
    for (const [name, points] of Object.entries(compare(randomScenario(seed), library))) {
      all[name].push(...points)
      const { errorDb, distanceKm } = worstOf(points.filter(({ warned }) => !warned))
      if (errorDb > (name === 'pieces' ? 0.1 : 1))
        console.log(`seed ${seed}, ${name}: ${errorDb.toFixed(2)} dB at ${Math.round(distanceKm)} km`)
    }
  } catch (error) {
    refused++
    console.log(`seed ${seed}: ${error}`)
  }
  if ((seed + 1 - first) % 100 === 0 || seed === first + count - 1) printTable(seed + 1 - first)
}
