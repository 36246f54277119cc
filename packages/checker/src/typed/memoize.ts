export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** For a question about many keys at once. It is put for the new keys alone, if there are any. */
export function memoizeEach<K, V>(
  compute: (keys: readonly K[]) => readonly V[],
): (keys: readonly K[]) => V[] {
  const known = new Map<K, V>();
  return (keys) => {
    const fresh = keys.filter((key) => !known.has(key));
    if (fresh.length > 0) compute(fresh).forEach((value, index) => known.set(fresh[index]!, value));
    return keys.map((key) => known.get(key) as V);
  };
}

/** For keys that come and go, such as the programs and texts of an editor. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => (known ??= { value: compute() }).value;
}
