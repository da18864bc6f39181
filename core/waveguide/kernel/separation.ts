import { NUMBER_BYTES, PAIR_BYTES, SOLUTION_BYTES, addProduct, all, differenceOfProducts } from './bundle'
import { imaginary, put, real, sumOfProducts } from './bundle'

/** In single precision these follow the pair: the multiple added, and the two scales as the parts of one number. */
export const MULTIPLE = PAIR_BYTES
export const SCALES = PAIR_BYTES + NUMBER_BYTES

/** Keeps the faster-growing wave from swamping both solutions. Adding one to the other changes no minor. */
export function separate<T>(pair: usize): void {
  const second = pair + SOLUTION_BYTES
  let length = all<T>(0)
  let re = length
  let im = length
  for (let at = pair; at < second; at += NUMBER_BYTES) {
    const other = at + SOLUTION_BYTES
    length = v128.add<T>(length, squaredSize<T>(at))
    re = v128.sub<T>(re, sumOfProducts<T>(real(at), real(other), imaginary(at), imaginary(other)))
    im = v128.sub<T>(im, differenceOfProducts<T>(real(at), imaginary(other), imaginary(at), real(other)))
  }
  re = v128.div<T>(re, length)
  im = v128.div<T>(im, length)
  let secondLength = all<T>(0)
  for (let at = second; at < pair + PAIR_BYTES; at += NUMBER_BYTES) {
    addProduct<T>(at, re, im, at - SOLUTION_BYTES)
    if (sizeof<T>() === 4) secondLength = v128.add<T>(secondLength, squaredSize<T>(at))
  }
  if (sizeof<T>() === 8) return
  const firstScale = v128.div<T>(all<T>(1), v128.sqrt<T>(length))
  const secondScale = v128.div<T>(all<T>(1), v128.sqrt<T>(secondLength))
  for (let at = pair; at < second; at += 16) {
    v128.store(at, v128.mul<T>(firstScale, v128.load(at)))
    v128.store(at, v128.mul<T>(secondScale, v128.load(at, SOLUTION_BYTES)), SOLUTION_BYTES)
  }
  put(pair + MULTIPLE, re, im)
  put(pair + SCALES, firstScale, secondScale)
}

function squaredSize<T>(at: usize): v128 {
  return sumOfProducts<T>(real(at), real(at), imaginary(at), imaginary(at))
}
