// The aliases that the screen has seen, as a table of 64-bit hashes. A collision only gives the engine more to read.
import { Bytes, endOf, startOf } from "./bytes";
import { allocate } from "./heap";

const FIRST_CAPACITY: usize = 32;
const FNV_PRIME: u64 = 0x100000001b3;
/** A hash, and then an address. */
const SLOT: usize = 16;

/** Stands for a name's place when memory has run out. It lies before any text. */
const ANYWHERE: usize = 1;

let table: usize = 0;
let capacity: usize = 0;
let count: usize = 0;

export function forgetNames(): void {
  capacity = count = 0;
}

/** Gives the `place` that the name was first added with, or 0 if it is new to the block. */
export function addName(block: u64, name: Bytes, place: usize): usize {
  if (count * 2 >= capacity && !grow()) return ANYWHERE;
  let hash = ~block * FNV_PRIME;
  for (let at = startOf(name); at < endOf(name); at++) hash = (hash ^ load<u8>(at)) * FNV_PRIME;
  count++;
  // An empty slot holds 0.
  return insert(hash || 1, place);
}

function insert(hash: u64, place: usize): usize {
  let index = (hash ^ (hash >> 32)) as usize;
  while (true) {
    const slot = table + (index++ & (capacity - 1)) * SLOT;
    if (load<u64>(slot) == hash) return load<usize>(slot, 8);
    if (load<u64>(slot)) continue;
    store<u64>(slot, hash);
    store<usize>(slot, place, 8);
    return 0;
  }
}

function grow(): bool {
  const larger = max(FIRST_CAPACITY, capacity * 4);
  const fresh = allocate(larger * SLOT);
  if (!fresh) return false;
  const old = table;
  const oldEnd = table + capacity * SLOT;
  table = fresh;
  capacity = larger;
  for (let slot = old; slot < oldEnd; slot += SLOT)
    if (load<u64>(slot)) insert(load<u64>(slot), load<usize>(slot, 8));
  return true;
}
