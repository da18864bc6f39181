// Prints the table of docs/maintainers/coupled-hops.md: `npm run bench:coupled-hops -- FIRST_SEED COUNT LEAST_KHZ MOST_KHZ`.
import { ModeLibrary } from '../../core/waveguide/mode-library'
import { HOP_COMPARISONS, compareHops } from '../differential/hop-comparisons'
import type { Point } from '../differential/comparisons'
import { randomHopScenario } from '../differential/random-scenarios'
import { TAILS_HEAD, tailsRow } from '../differential/tails'

/** A path whose modes take longer than this is left out. */
const MOST_MS = 40_000
const [first = 3000, count = 200, leastKHz = 35, mostKHz = 110] = process.argv.slice(2).map(Number)
const all = Object.fromEntries(HOP_COMPARISONS.map((name) => [name, [] as Point[]]))
let compared = 0

for (let seed = first; seed < first + count; seed++) {
  const endMs = Date.now() + MOST_MS
  const checkpoint = () => {
    if (Date.now() > endMs) throw new Error('The modes take too long.')
  }
  try {
    const found = compareHops(randomHopScenario(seed, [leastKHz, mostKHz]), { library: new ModeLibrary(), checkpoint })
    compared++
    for (const [name, points] of Object.entries(found)) {
      all[name].push(...points)
      const [worst] = points.filter(({ warned }) => !warned).sort((a, b) => b.errorDb - a.errorDb)
      if (worst?.errorDb > 0.7)
        console.log(`seed ${seed}, ${name}: ${worst.errorDb.toFixed(2)} dB at ${Math.round(worst.distanceKm)} km`)
    }
  } catch (error) {
    console.log(`seed ${seed}: ${error}`)
  }
  if ((seed + 1 - first) % 50 > 0 && seed < first + count - 1) continue
  console.log(`\n${compared} of ${seed + 1 - first} paths\n\n${TAILS_HEAD}`)
  for (const [name, points] of Object.entries(all)) console.log(tailsRow(name, points))
}
