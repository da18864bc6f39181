import { differenceOfProducts, imaginary, put, real, sumOfProducts } from '../../waveguide/kernel/bundle'
import { im, phasor, re } from '../../waveguide/kernel/complex'
import { QUAD_BYTES, newQuads } from './quad'

/** The fast Fourier transform of `work`, in place and unscaled. A spectrum lies in it with its bits reversed. */
export class Fourier {
  work: usize
  /** The address of each sine's quad. */
  places: StaticArray<usize>
  /** For the butterflies of width n, the turns by πj/n start at entry n. */
  private turns: usize

  /** `size` is a power of two, from 4 on. */
  constructor(public size: i32) {
    const work = newQuads(size)
    const places = new StaticArray<usize>(size)
    const turns = heap.alloc(8 * size)
    places[0] = work
    for (let width = 1; width < size; width *= 2) {
      for (let j = 0; j < width; j++) {
        places[width + j] = places[j] + (QUAD_BYTES * size) / (2 * width)
        const turn = phasor((Math.PI * j) / width)
        store<f32>(turns + 8 * (width + j), <f32>re(turn))
        store<f32>(turns + 8 * (width + j), <f32>im(turn), 4)
      }
    }
    this.work = work
    this.places = places
    this.turns = turns
  }

  toDistances(): void {
    const end = this.work + QUAD_BYTES * this.size
    this.firstTwoWidths(true)
    for (let width = 4; width < this.size; width *= 2) {
      const gap = <usize>(QUAD_BYTES * width)
      for (let block = this.work; block < end; block += 2 * gap) {
        for (let at = block, turn = this.turns + 8 * width; at < block + gap; at += QUAD_BYTES, turn += 8) {
          const cos = v128.load32_splat(turn)
          const sin = v128.load32_splat(turn, 4)
          const turnedRe = differenceOfProducts<f32>(real(at + gap), cos, imaginary(at + gap), sin)
          const turnedIm = sumOfProducts<f32>(imaginary(at + gap), cos, real(at + gap), sin)
          const ownRe = real(at)
          const ownIm = imaginary(at)
          put(at + gap, f32x4.sub(ownRe, turnedRe), f32x4.sub(ownIm, turnedIm))
          put(at, f32x4.add(ownRe, turnedRe), f32x4.add(ownIm, turnedIm))
        }
      }
    }
  }

  toSines(): void {
    const end = this.work + QUAD_BYTES * this.size
    for (let width = this.size / 2; width >= 4; width /= 2) {
      const gap = <usize>(QUAD_BYTES * width)
      for (let block = this.work; block < end; block += 2 * gap) {
        for (let at = block, turn = this.turns + 8 * width; at < block + gap; at += QUAD_BYTES, turn += 8) {
          const cos = v128.load32_splat(turn)
          const sin = v128.load32_splat(turn, 4)
          const gapRe = f32x4.sub(real(at), real(at + gap))
          const gapIm = f32x4.sub(imaginary(at), imaginary(at + gap))
          put(at, f32x4.add(real(at), real(at + gap)), f32x4.add(imaginary(at), imaginary(at + gap)))
          put(at + gap, sumOfProducts<f32>(gapRe, cos, gapIm, sin), differenceOfProducts<f32>(gapIm, cos, gapRe, sin))
        }
      }
    }
    this.firstTwoWidths(false)
  }

  /** Transforms of four, whose only turn is a quarter. */
  // @inline
  private firstTwoWidths(isToDistances: bool): void {
    const end = this.work + QUAD_BYTES * this.size
    for (let at = this.work; at < end; at += 4 * QUAD_BYTES) {
      const partner = at + (isToDistances ? 1 : 2) * QUAD_BYTES
      const other = at + (isToDistances ? 2 : 1) * QUAD_BYTES
      const last = at + 3 * QUAD_BYTES
      const sumRe = f32x4.add(real(at), real(partner))
      const sumIm = f32x4.add(imaginary(at), imaginary(partner))
      const gapRe = f32x4.sub(real(at), real(partner))
      const gapIm = f32x4.sub(imaginary(at), imaginary(partner))
      const restRe = f32x4.add(real(other), real(last))
      const restIm = f32x4.add(imaginary(other), imaginary(last))
      const turnedRe = f32x4.sub(imaginary(last), imaginary(other))
      const turnedIm = f32x4.sub(real(other), real(last))
      put(at, f32x4.add(sumRe, restRe), f32x4.add(sumIm, restIm))
      put(other, f32x4.sub(sumRe, restRe), f32x4.sub(sumIm, restIm))
      put(isToDistances ? partner : last, f32x4.add(gapRe, turnedRe), f32x4.add(gapIm, turnedIm))
      put(isToDistances ? last : partner, f32x4.sub(gapRe, turnedRe), f32x4.sub(gapIm, turnedIm))
    }
  }
}
