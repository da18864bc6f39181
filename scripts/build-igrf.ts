// Turns IAGA's coefficient file into a module, with one string for each epoch so that only two are ever parsed.
import { readFileSync } from 'node:fs'
import { writeGenerated } from './write-generated'

const text = readFileSync(new URL('../resources/IGRF14.shc', import.meta.url), 'utf8')
const [[, degree], years, ...rows] = text
  .split('\n')
  .filter((line) => line.trim() !== '' && !line.startsWith('#'))
  .map((line) => line.trim().split(/\s+/).map(Number))

// A row is n, m and a value for each epoch. A negative m marks h, a positive one g.
const terms = new Map(rows.map(([n, m, ...values]) => [`${n} ${m}`, values]))

function coefficient(n: number, m: number, epoch: number): number {
  const value = terms.get(`${n} ${m}`)?.[epoch]
  if (value === undefined) throw new Error(`The IGRF file has no term n = ${n}, m = ${m} for ${years[epoch]}.`)
  return value
}

const epochs = years.map((year, epoch) => {
  const pairs: number[] = []
  for (let m = 0; m <= degree; m++) {
    for (let n = m; n <= degree; n++) {
      pairs.push(n === 0 ? 0 : coefficient(n, m, epoch), m === 0 ? 0 : coefficient(n, -m, epoch))
    }
  }
  return { year, gaussNanoT: JSON.stringify(pairs) }
})

writeGenerated(
  'igrf.ts',
  `// Written by scripts/build-igrf.ts. Each epoch holds the pairs g, h by order m, then by degree n from m up.
export const DEGREE = ${degree}
export const EPOCHS = ${JSON.stringify(epochs, null, 2)}
`,
)
