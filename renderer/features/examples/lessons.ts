import { reactive } from 'vue'

/** The ionosphere that the fit example's recording is made from. */
export const SYNTHETIC_FIGURES = { dayHPrimeKm: 73, nightHPrimeKm: 84 }
export const SYNTHETIC_NOTE =
  'Synthetic, not a measurement: Greyline’s own prediction for ' +
  `day h′ ${SYNTHETIC_FIGURES.dayHPrimeKm} km and night h′ ${SYNTHETIC_FIGURES.nightHPrimeKm} km, with noise added.`

/** Hints are found by the path's name, so they also show for its copies and after a restart. */
export const LESSONS = {
  sunrise: {
    name: 'Example: a sunrise',
    hints: [
      'From 13:00 the Day chart dips three times, as the sunrise moves along the path.',
      'Click a dip, then open Coupling. The glow is where the terminator converts the night’s modes into the day’s, and By time shows them cancel.',
      'Duplicate the path and give the copy 24 kHz. The modes beat differently, so the dips move.',
    ],
  },
  coverage: {
    name: 'Example: a 77.5 kHz plan',
    hints: [
      'The coloured area is served for 95% of the time. Point at the map to read it.',
      'Press Another site, and find a town, to compare the two.',
      'The need here is assumed. Give your own.',
    ],
  },
  eclipse: {
    name: 'Example: the eclipse of 2027',
    hints: [
      'The dark mark over the slider shows when the Moon’s shadow is on the path. Play the day to see it cross North Africa.',
      'Under the shadow the ionosphere rises part of the way to the night’s, so the phase falls.',
      'Duplicate the path, and under Events leave out the copy’s eclipses, to compare with a usual day.',
    ],
  },
  fit: {
    name: 'Example: a synthetic fit',
    hints: [
      SYNTHETIC_NOTE,
      'Free only those two heights, and press Fit. Apply gives the path the result.',
      'With all ten parameters free it takes longer, and each is less sure.',
    ],
  },
}

/** The names of those that the user has closed. */
export const closedLessons = reactive(new Set<string | undefined>())
