import type { Project } from './project'

/** What a new project holds: an Atlantic path at the equinox, with the sunrise half way along it. */
export const EXAMPLE_PROJECT: Project = {
  paths: [
    {
      id: 'example',
      scenario: {
        transmitter: { station: 'HWU', latDeg: 46.7131, lonDeg: 1.2452, frequencyKHz: 21.75, powerKW: 200 },
        receiver: { name: 'Bermuda', latDeg: 32.3, lonDeg: -64.78 },
        time: '2025-03-20T08:00:00Z',
      },
    },
  ],
  recordings: [],
  view: {},
}
