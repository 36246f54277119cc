// Random groups and arguments, and their text.
import fc from "fast-check";
import * as types from "./universe";

const { ANY, array, BOOLEAN, literal, NEVER, NULL, NUMBER, object, print, STRING, tuple, union, UNKNOWN } =
  types;
const [a, ab, b, one, two] = ["a", "ab", "b", 1, 2].map(literal);
const named = (name) => ({ kind: "name", name });

const SINGLES = [a, ab, b, one, literal(true), NULL, STRING, NUMBER, tuple(), tuple(a), tuple(one, two)];
const CONSTRAINTS = [
  ...[a, one, literal(true), NULL, STRING, STRING, STRING, NUMBER, NUMBER, BOOLEAN, NEVER],
  ...[union(STRING, NUMBER), union(a, one), tuple(), array(NUMBER), array(UNKNOWN), object("a", UNKNOWN)],
];
const ARGUMENTS = [
  ...SINGLES,
  ...[NEVER, ANY, UNKNOWN, BOOLEAN, array(STRING), array(union(a, one)), object("a", one), object("b", a)],
  ...[union(a, one), union(a, b), union(ab, NULL), union(STRING, NUMBER), union(tuple(a), tuple(one, two))],
  ...[union(object("a", a), array(one)), tuple(union(a, one)), tuple(NEVER), object("a", ANY)],
];

// Few names, so that overloads swap and share them.
const NAMES = ["T", "U", "V", "K"];
const VARIABLES = ["X", "Y", "Z", "W", "Q", "R"];

/** Draws from a stream of random numbers that fast-check supplies. */
function dice(numbers) {
  let at = 0;
  const below = (limit) => numbers[at++ % numbers.length] % limit;
  return { below, chance: (percent) => below(100) < percent, pick: (list) => list[below(list.length)] };
}

function makeGroup(random) {
  const { below, chance, pick } = random;
  const arity = 1 + below(3);
  const isUniform = chance(55);
  const columns = [0, 1, 2].map((position) => {
    const constraint = chance(20) ? pick(CONSTRAINTS) : undefined;
    const hasDefault = isUniform && position === arity - 1 && chance(30);
    const fallback =
      position > 0 && !constraint && chance(30) ? position - 1 : pick(satisfying(ARGUMENTS, constraint));
    return { constraint, default: hasDefault ? fallback : undefined };
  });
  // A constraint that all overloads share, and that mentions another parameter.
  if (chance(15)) {
    const position = 1 + below(2);
    const [other, shape] = [below(position), pick([(type) => type, array])];
    columns[position].dependent = (names) => shape(named(names[other]));
  }
  const length = 2 + below(4);
  const overloads = Array.from({ length }, (_, index) => {
    const shape = {
      size: isUniform ? arity : below(4),
      isUniform,
      isFallback: index === length - 1 && chance(45),
    };
    return makeOverload(random, index, columns, shape);
  });
  // A trailing parameter is a variable only at a position where no overload takes an argument.
  const widest = Math.max(...overloads.map(({ parameters }) => parameters.length));
  for (const overload of overloads)
    overload.hasTrailingVariables = overload.parameters.length === widest && chance(30);
  return { overloads, matchAll: chance(12) };
}

const satisfying = (list, constraint) => {
  const fitting = list.filter((type) => !constraint || types.isAssignable(type, constraint));
  return fitting.length > 0 ? fitting : [constraint];
};

function makeOverload({ below, chance, pick }, index, columns, { size, isUniform, isFallback }) {
  const offset = chance(60) ? 0 : below(NAMES.length);
  const names = Array.from({ length: size }, (_, position) => NAMES[(position + offset) % NAMES.length]);
  const variables = [];
  const pattern = () => {
    variables.push(VARIABLES[variables.length]);
    return { kind: "pattern", shape: pick(Object.keys(types.PATTERNS)), variable: variables.at(-1) };
  };

  const firstOptional = !isUniform && chance(35) ? below(size + 1) : size;
  const parameters = names.map((name, position) => {
    const column = columns[position];
    if (column.dependent) {
      const constraint = column.dependent(names);
      const isOptional = column.default !== undefined || position >= firstOptional;
      return { name, constraint, default: isOptional ? constraint : undefined };
    }
    if (column.default !== undefined) {
      const fallback = typeof column.default === "number" ? named(names[column.default]) : column.default;
      // A shared default needs only some overload to take it, here the first.
      const isFree = !column.constraint && !isFallback && index > 0 && chance(60);
      return { name, default: fallback, constraint: isFree ? pick(CONSTRAINTS) : column.constraint };
    }
    let constraint = column.constraint;
    if (position >= firstOptional) {
      if (!constraint && !isFallback && chance(40))
        constraint = pick(CONSTRAINTS.filter((each) => each !== NEVER));
      return { name, constraint, default: pick(satisfying(SINGLES, constraint)) };
    }
    if (!constraint && !isFallback && chance(65)) {
      const other = pick(names.slice(0, position));
      if (chance(25)) constraint = pattern();
      else if (other && chance(20)) constraint = pick([named(other), array(named(other))]);
      else constraint = pick(CONSTRAINTS);
    }
    return { name, constraint };
  });

  const guards = [];
  const takesSharedDefault = index === 0 && columns.some((column) => column.default !== undefined);
  while (!isFallback && !takesSharedDefault && size > 0 && guards.length < 2 && chance(18)) {
    const name = named(pick([...names, ...variables]));
    const isBare = chance(50);
    // Two tests that contradict each other narrow an `any` to `never`, in hand-written types too.
    const own = parameters.find((each) => each.name === name.name)?.constraint;
    if (
      guards.some(({ subject }) => print(subject).includes(name.name)) ||
      /pattern|name/.test(JSON.stringify(own))
    )
      break;
    const constraint =
      !own && isBare && chance(25)
        ? pattern()
        : pick(
            satisfying(
              CONSTRAINTS.filter((each) => !own || each !== NEVER),
              own,
            ),
          );
    guards.push(
      isBare ? { subject: name, constraint } : { subject: tuple(name), constraint: tuple(constraint) },
    );
  }

  const used = chance(15) ? [] : [...names, ...variables].filter(() => chance(85));
  // A true branch intersects a name with its constraint, and a body that splits that constraint would show it.
  const isInConstraint = parameters.some(
    ({ constraint }) => constraint && JSON.stringify(constraint).includes(`"${used[0]}"`),
  );
  // The guard `[T] extends [C]`, written out, keeps a body from splitting `T`, as it does by hand.
  const isWrapped = guards.some(({ subject }) => print(subject) === `[${used[0]}]`);
  const body = {
    label: literal(`o${index}`),
    names: used,
    spreads: !isInConstraint && !isWrapped && chance(25),
  };
  return { parameters, guards, body, nondistributive: chance(15) };
}

export function printGroup(name, { overloads, matchAll }) {
  return overloads.map((overload, index) => {
    const { parameters, guards, body, nondistributive, hasTrailingVariables } = overload;
    const trailing = [];
    const constraintOf = (constraint, canTrail) => {
      if (constraint.kind !== "pattern") return print(constraint);
      if (canTrail) trailing.push(constraint.variable);
      return types.PATTERNS[constraint.shape].text(`${canTrail ? "" : "infer "}${constraint.variable}`);
    };
    const list = parameters.map(({ name, constraint, default: fallback }) => {
      const bound = constraint ? ` extends ${constraintOf(constraint, hasTrailingVariables)}` : "";
      return name + bound + (fallback ? ` = ${print(fallback)}` : "");
    });
    const tests = guards.map(
      ({ subject, constraint }, at) =>
        `when${at ? at + 1 : ""} extends ${constraintOf(constraint)} = ${print(subject)}`,
    );
    const all = [...list, ...trailing, ...tests];

    // `Meets` fails to check unless the body knows that the constraint holds.
    const items = body.names.map((each, at) => {
      const constraint = parameters.find((parameter) => parameter.name === each)?.constraint;
      const isPlain = constraint && constraint.kind !== "pattern" && !(body.spreads && at === 0);
      return isPlain && !print(constraint).match(/\b[TUVK]\b/)
        ? `Meets<${each}, ${print(constraint)}>`
        : each;
    });
    const result = items.length === 0 ? print(body.label) : `[${[print(body.label), ...items].join(", ")}]`;
    const type =
      body.spreads && items.length > 0 ? `${body.names[0]} extends unknown ? ${result} : never` : result;
    const tags = [matchAll && index === 0 && "@matchAll", nondistributive && "@nondistributive"].filter(
      Boolean,
    );
    const doc = tags.length > 0 ? `/** ${tags.join(" ")} */ ` : "";
    return `${doc}type ${name}${all.length > 0 ? `<${all.join(", ")}>` : ""} = ${type};`;
  });
}

function makeArguments({ chance, pick }, { overloads }) {
  const { parameters } = pick(overloads);
  const wanted = chance(70) ? parameters : parameters.filter((each) => !each.default);
  const given = new Map();
  for (const { name, constraint } of wanted) {
    const isAimed = constraint && constraint.kind !== "pattern" && chance(55);
    given.set(name, pick(isAimed ? satisfying(ARGUMENTS, types.substitute(constraint, given)) : ARGUMENTS));
  }
  return [...given.values()];
}

/** A group, and `referencesEach` lists of arguments for it. */
export const cases = (referencesEach) =>
  fc.noBias(fc.array(fc.nat(1e6), { minLength: 500, maxLength: 500 })).map((numbers) => {
    const random = dice(numbers);
    const group = makeGroup(random);
    return { group, references: Array.from({ length: referencesEach }, () => makeArguments(random, group)) };
  });
