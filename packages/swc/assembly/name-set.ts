// The aliases that the screen has seen, as a table of 64-bit hashes. A collision only starts the engine.
import { Bytes, endOf, startOf } from "./bytes";
import { allocate } from "./heap";

const FIRST_CAPACITY: usize = 32;
const FNV_PRIME: u64 = 0x100000001b3;

let table: usize = 0;
let capacity: usize = 0;
let count: usize = 0;

export function forgetNames(): void {
  capacity = count = 0;
}

/** False if the block may already have the name. */
export function addName(block: u64, name: Bytes): bool {
  if (count * 2 >= capacity && !grow()) return false;
  let hash = ~block * FNV_PRIME;
  for (let at = startOf(name); at < endOf(name); at++) hash = (hash ^ load<u8>(at)) * FNV_PRIME;
  count++;
  // An empty slot holds 0.
  return insert(hash || 1);
}

function insert(hash: u64): bool {
  let slot = (hash ^ (hash >> 32)) as usize;
  while (true) {
    const address = table + (slot++ & (capacity - 1)) * 8;
    if (load<u64>(address) == hash) return false;
    if (load<u64>(address)) continue;
    store<u64>(address, hash);
    return true;
  }
}

function grow(): bool {
  const old = table;
  const oldEnd = table + capacity * 8;
  capacity = max(FIRST_CAPACITY, capacity * 4);
  table = allocate(capacity * 8);
  if (!table) return false;
  for (let address = old; address < oldEnd; address += 8) if (load<u64>(address)) insert(load<u64>(address));
  return true;
}
