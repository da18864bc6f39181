import { System, followRoots, verticalRoots } from './booker'
import { FourSeries, Span, leastLength, node } from './chebyshev'
import { Complex, complex, re } from './complex'
import { Strata } from './strata'

const PROBE_KM = 1e-4

/**
 * The admittance W of the upgoing waves at the top, G = W·F, as a polynomial in the sine. The roots are chosen at real
 * sines, where Im q > 0 tells them apart; the polynomial continues them, and keeps the mode equation free of cuts.
 */
export function topAdmittance(strata: Strata, span: Span): FourSeries {
  const tolerance = strata.homogeneousAbove ? 1e-10 : 1e-4
  let nodes = 6
  while (true) {
    const values = sample(strata, span, nodes)
    const series = new FourSeries(span, values, nodes)
    const size = leastLength(values, nodes)
    const error = series.errorAt(span.centre) / size
    if (error < tolerance || nodes >= 48) {
      // Whatever the polynomial misses is reflected, unless it is absorbed on its way down.
      strata.topError += error * strata.returnedShare
      series.chop(0.1 * tolerance * size)
      return series
    }
    nodes *= 2
  }
}

function sample(strata: Strata, span: Span, nodes: i32): StaticArray<Complex> {
  const level = strata.levels[0]
  const above = strata.plasma.levelAt(strata.topKm + PROBE_KM)
  const values = new StaticArray<Complex>(4 * nodes)
  let roots = verticalRoots(level)
  let lastSine = 0.0
  for (let j = 0; j < nodes; j++) {
    const sine = re(span.at(complex(node(j, nodes))))
    const followed = followRoots(level, roots, lastSine, sine)
    if (followed === null) strata.topError = 1
    else roots = followed
    lastSine = sine

    const system = new System(level, sine)
    let w = system.admittance(roots)
    if (!strata.homogeneousAbove && strata.pastTurning) {
      // The medium goes on changing above the top: the first WKB correction makes riccati(W) equal W′/(ik).
      const drift = system.changeFor(w, roots, new System(above, sine).riccati(w).minus(system.riccati(w)))
      const target = drift.scaled(complex(0, 1 / (strata.plasma.wavenumberPerKm * PROBE_KM)))
      w = w.plus(system.changeFor(w, roots, target))
    }
    values[4 * j] = w.a
    values[4 * j + 1] = w.b
    values[4 * j + 2] = w.c
    values[4 * j + 3] = w.d
  }
  return values
}
