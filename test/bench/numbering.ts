// How often the strongest mode of a day has the same number when its instant is solved outright. See docs/reference/fades.md.
import { fadeStudy } from '../../core/studies/fade/fade'
import { sectionStudy } from '../../core/studies/section/section'
import { ModeLibrary } from '../../core/waveguide/mode-library'

const SAME_WITHIN_DB = 3
const PATHS = [
  ['NPM to Boulder', [21.42, -158.15, 21.4], [40.01, -105.27], '2025-03-20'],
  ['NAA to Dublin', [44.6449, -67.2816, 24], [53.39, -6.34], '2021-07-10'],
  ['HWU to Bermuda', [46.71, 1.24, 21.75], [32.3, -64.78], '2025-03-20'],
  ['NWC to Kyoto', [-21.8, 114.17, 19.8], [35, 135.8], '2025-03-20'],
  ['DCF77 to Madrid', [50, 9, 77.5], [40.4, -3.7], '2025-03-20'],
] as const

const context = { library: new ModeLibrary() }
for (const [name, [latDeg, lonDeg, frequencyKHz], to, date] of PATHS) {
  const scenario = {
    transmitter: { latDeg, lonDeg, frequencyKHz },
    receiver: { latDeg: to[0], lonDeg: to[1] },
    time: `${date}T00:00:00Z`,
  }
  const day = fadeStudy(scenario, { stepMin: 20 }, context)
  const same = day.time.filter((time, index) => {
    const isStrongest = ({ number }) => number === day.explanations[index].modes[0]
    const outright = sectionStudy({ ...scenario, time }, {}, context).modes.find(isStrongest)
    return (
      outright && Math.abs(outright.amplitudeDb - day.modes.find(isStrongest)!.amplitudeDb[index]!) < SAME_WITHIN_DB
    )
  })
  console.log(`${name}, ${frequencyKHz} kHz: ${same.length} of ${day.time.length}`)
}
