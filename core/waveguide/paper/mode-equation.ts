// The equation for the wave numbers: the impedances above and below r = c must allow the same field.
import type { Complex } from 'complex.js'
import type { CrossProducts } from '../../numeric/hankel'
import type { IsotropicImpedances } from './ground'
import type { SurfaceImpedances, WaveImpedances } from './impedances'

/** Equation (8). It has poles, and they come very close to the modes that cling to the ionosphere. */
export function matchingDeterminant(above: SurfaceImpedances, below: IsotropicImpedances): Complex {
  return above.z11.mul(above.z22).sub(above.z12.sub(below.z12).mul(above.z21.sub(below.z21)))
}

/** Equation (14) times Xᵒ, which is (8) without its denominators. Every D is barred; the paper has lost most bars. */
export function waveNumberEquation(e: WaveImpedances, o: WaveImpedances, barred: CrossProducts): Complex {
  const vertical = ({ zy }: WaveImpedances): Complex => barred.byBoth.sub(zy.mul(0, 1).mul(barred.byX))
  const horizontal = ({ zz, x }: WaveImpedances): Complex => barred.byY.add(zz.mul(0, 1).mul(barred.plain)).mul(x)
  return vertical(e)
    .mul(horizontal(o))
    .sub(vertical(o).mul(horizontal(e)))
}
