let block: usize = 0
let blockBytes = 0

/** Working space that holds until the next call, since the arena frees nothing. */
export function scratchBlock(bytes: i32): usize {
  if (bytes > blockBytes) {
    blockBytes = 2 * bytes
    block = heap.alloc(blockBytes)
  }
  return block
}

/** Goes with each emptying of the arena. */
export function forgetScratch(): void {
  blockBytes = 0
}
