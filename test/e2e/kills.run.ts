// `npm run test:kills -- COUNT`
import { killRepeatedly } from './kills'

const tally = await killRepeatedly(Number(process.argv[2] ?? 50), console.error)
console.log(`Nothing that had been acknowledged was lost: ${JSON.stringify(tally)}`)
