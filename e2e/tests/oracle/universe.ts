// A small universe of types, as data, with the assignability of strict TypeScript.
export const keyword = (name) => ({ kind: name });
export const [NEVER, ANY, UNKNOWN] = ["never", "any", "unknown"].map(keyword);
export const [STRING, NUMBER, NULL] = ["string", "number", "null"].map(keyword);
export const literal = (value) => ({ kind: "literal", value });
export const tuple = (...items) => ({ kind: "tuple", items });
export const array = (item) => ({ kind: "array", item });
export const object = (key, value) => ({ kind: "object", key, value });

/** A type that TypeScript infers and the language leaves open, such as the element of `any`. It can be printed only. */
export const opaque = (text) => ({ kind: "opaque", text });

/** Thrown where an answer would depend on an opaque type. */
export class Undecided extends Error {}

export function union(...types) {
  const distinct = [...new Map(types.flatMap(membersOf).map((type) => [print(type), type])).values()];
  return distinct.length === 0
    ? NEVER
    : distinct.length === 1
      ? distinct[0]
      : { kind: "union", members: distinct };
}

export const BOOLEAN = union(literal(true), literal(false));

export function membersOf(type) {
  return type.kind === "union" ? type.members : type.kind === "never" ? [] : [type];
}

export function print(type) {
  switch (type.kind) {
    case "literal":
      return JSON.stringify(type.value);
    case "union":
      return type.members.map(print).join(" | ");
    case "tuple":
      return `[${type.items.map(print).join(", ")}]`;
    case "array":
      return /^\w+$/.test(print(type.item)) ? `${print(type.item)}[]` : `(${print(type.item)})[]`;
    case "object":
      return `{ ${type.key}: ${print(type.value)} }`;
    case "opaque":
      return `(${type.text})`;
    case "name":
      return type.name;
    default:
      return type.kind;
  }
}

export function isAssignable(from, to) {
  if (from.kind === "opaque" || to.kind === "opaque") throw new Undecided();
  if (from.kind === "never" || to.kind === "any" || to.kind === "unknown") return true;
  if (from.kind === "any") return to.kind !== "never";
  if (from.kind === "union") return from.members.every((member) => isAssignable(member, to));
  switch (to.kind) {
    case "union":
      return to.members.some((member) => isAssignable(from, member));
    case "literal":
      return from.kind === "literal" && from.value === to.value;
    case "tuple":
      return (
        from.kind === "tuple" &&
        from.items.length === to.items.length &&
        from.items.every((item, index) => isAssignable(item, to.items[index]))
      );
    case "array":
      if (from.kind === "tuple") return from.items.every((item) => isAssignable(item, to.item));
      return from.kind === "array" && isAssignable(from.item, to.item);
    case "object":
      return from.kind === "object" && from.key === to.key && isAssignable(from.value, to.value);
    default:
      return from.kind === to.kind || (from.kind === "literal" && typeof from.value === to.kind);
  }
}

/** Puts values in place of the names in a type. */
export function substitute(type, values) {
  const inner = (each) => substitute(each, values);
  if (type.kind === "name") return values.get(type.name);
  if (type.kind === "tuple") return tuple(...type.items.map(inner));
  if (type.kind === "array") return array(inner(type.item));
  return type.kind === "object" ? object(type.key, inner(type.value)) : type;
}

/** Each pattern binds one variable. `take` gives its value in a single type, or undefined for no match. */
export const PATTERNS = {
  element: {
    text: (variable) => `(${variable})[]`,
    take: (type) => (type.kind === "array" ? type.item : type.kind === "tuple" ? elementOf(type) : undefined),
  },
  head: {
    text: (variable) => `[${variable}, ...unknown[]]`,
    take: (type) => (type.kind === "tuple" ? type.items[0] : undefined),
  },
  property: {
    text: (variable) => `{ a: ${variable} }`,
    take: (type) => (type.kind === "object" && type.key === "a" ? type.value : undefined),
  },
  suffix: {
    text: (variable) => `\`a\${${variable}}\``,
    take: ({ value }) =>
      typeof value === "string" && value.startsWith("a") ? literal(value.slice(1)) : undefined,
  },
};

function elementOf({ items }) {
  const isPlain = items.every(({ kind }) => kind === "literal");
  return isPlain ? union(...items) : opaque(`${print(tuple(...items))}[number]`);
}
