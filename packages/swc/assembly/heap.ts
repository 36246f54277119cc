// SWC makes an instance for each file, so nothing is freed. QuickJS grows the same memory for its own heap,
// so this allocator uses only pages that it has claimed. AssemblyScript's would take QuickJS's too: use no `new`.

const PAGE: usize = 1 << 16;

let next: usize = __heap_base;
let limit: usize = (memory.size() as usize) * PAGE;

/** Gives zeroed memory, or 0 when there is none left. */
export function allocate(size: usize): usize {
  next = (next + 7) & ~7;
  if (size > limit - next) {
    const pages = size / PAGE + 1;
    const first = memory.grow(pages as i32);
    if (first < 0) return 0;
    next = (first as usize) * PAGE;
    limit = next + pages * PAGE;
  }
  next += size;
  return next - size;
}
