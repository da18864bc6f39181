// Equation (13): the ground's impedances carried through the air, from r = a to r = c, by the functions D_ν.
// In the paper's notation `plain` is D(a, c), `byX` is D(a′, c), `byY` is D(a, c′) and `byBoth` is D(a′, c′).
import type { Complex } from 'complex.js'
import type { CrossProducts } from '../../numeric/hankel'
import type { IsotropicImpedances } from './ground'

/** The barred D of (13): Y, Z and their derivatives by kr at r = c, for the two waves that the ground allows. */
export function barredProducts({ plain, byX, byY, byBoth }: CrossProducts, ground: IsotropicImpedances): CrossProducts {
  const [iz12, iz21] = [ground.z12.mul(0, 1), ground.z21.mul(0, 1)]
  return {
    byBoth: byBoth.sub(iz12.mul(byY)),
    byX: byX.sub(iz12.mul(plain)),
    plain: plain.sub(iz21.mul(byX)),
    byY: byY.sub(iz21.mul(byBoth)),
  }
}

/** Equation (13), z(c - 0). The paper has lost the bars of both denominators. */
export function airImpedances(barred: CrossProducts): IsotropicImpedances {
  const overI = (z: Complex): Complex => z.mul(0, -1)
  return { z12: overI(barred.byBoth.div(barred.byX)), z21: overI(barred.plain.div(barred.byY)) }
}
