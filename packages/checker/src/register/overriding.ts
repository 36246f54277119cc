/**
 * A view of `target` with some members replaced. A tool's host may be an instance with private fields, whose
 * methods work only on the instance itself, and the tool may change it later, so it is not copied.
 */
export function overriding<Target extends object>(target: Target, members: Partial<Target>): Target {
  return new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(members, key)) return Reflect.get(members, key);
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
    // A solution builder puts a cache in front of `readFile`, and later takes it away again.
    set: (_, key, value) => Reflect.set(Object.hasOwn(members, key) ? members : target, key, value),
  });
}
