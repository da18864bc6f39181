/** How far a kernel's arena has grown since it was last emptied. */
export function arenaBytes(): usize {
  return heap.alloc(0) - __heap_base
}
