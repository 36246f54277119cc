// The rules of docs/language.md, carried out directly. It shares no code with the core.
import {
  isAssignable,
  membersOf,
  NEVER,
  opaque,
  PATTERNS,
  print,
  substitute,
  tuple,
  Undecided,
  union,
} from "./universe";

/**
 * Gives the type of a reference, the overloads that matched, whether some member matched none, and whether
 * an argument is `never`, as written or as a shared default.
 */
export function evaluate(group, typeArguments) {
  const count = typeArguments.length;
  const overloads = group.overloads.filter(({ parameters }) => {
    return parameters.filter((each) => !each.default).length <= count && count <= parameters.length;
  });
  const results = [];
  const chosen = new Set();
  let isUnmatched = false;

  const isOrdinary = (position) => {
    const written = overloads.map((overload) =>
      spelling(overload, overload.parameters[position]?.constraint),
    );
    return written.every((each) => each !== undefined && each === written[0]);
  };

  /** `hasMatched` holds for an `any` that goes on, and under `@matchAll`. */
  function attempt(index, given, hasMatched) {
    const overload = overloads[index];
    if (!overload) return void (isUnmatched ||= !hasMatched);

    const splits = overload.parameters.map(({ constraint }, position) => {
      return (
        Boolean(constraint) &&
        constraint.kind !== "never" &&
        !overload.nondistributive &&
        !isOrdinary(position)
      );
    });
    for (const members of combinations(given, splits)) {
      const filled = withDefaults(overload, members, splits);
      // An overload's own default that is `never` leaves nothing of that overload. The others still count.
      if (filled.length === 0 && group.matchAll) attempt(index + 1, members, true);
      for (const all of filled) {
        const { values, goesOn } = test(overload, all, splits, isOrdinary);
        if (values) {
          chosen.add(group.overloads.indexOf(overload));
          results.push(...bodyOf(overload, values));
        }
        if (goesOn || group.matchAll) attempt(index + 1, members, hasMatched || Boolean(values));
      }
    }
  }

  const given = withSharedDefaults(group, overloads, typeArguments);
  // An ordinary constraint holds for the whole arguments or not at all.
  const holds = (overloads[0]?.parameters ?? []).every(({ constraint }, position) => {
    if (position >= given.length || !isOrdinary(position)) return true;
    const values = new Map(overloads[0].parameters.map(({ name }, at) => [name, given[at]]));
    return isAssignable(given[position], substitute(constraint, values));
  });
  if (holds) attempt(0, given, false);
  return {
    type: union(...results),
    chosen,
    isUnmatched: isUnmatched || !holds,
    hasNever: given.includes(NEVER),
  };
}

/** The text of a type, with positions for names. A pattern is never "the same". */
function spelling({ parameters }, type) {
  if (!type || type.kind === "pattern") return undefined;
  return print(
    substitute(type, new Map(parameters.map(({ name }, at) => [name, { kind: "name", name: `#${at}` }]))),
  );
}

function withSharedDefaults(group, overloads, typeArguments) {
  const given = [...typeArguments];
  for (;;) {
    const position = given.length;
    const defaults = overloads.map((overload) => spelling(overload, overload.parameters[position]?.default));
    const others = group.overloads.filter((each) => !overloads.includes(each));
    const isRequiredByAnother = others.some(
      ({ parameters }) => parameters.filter((each) => !each.default).length === position + 1,
    );
    if (!defaults[0] || defaults.some((each) => each !== defaults[0]) || isRequiredByAnother) return given;
    const { parameters } = overloads[0];
    given.push(
      substitute(parameters[position].default, new Map(given.map((type, at) => [parameters[at].name, type]))),
    );
  }
}

function combinations(types, splits) {
  return types.reduce(
    (rows, type, position) =>
      rows.flatMap((row) => (splits[position] ? membersOf(type) : [type]).map((each) => [...row, each])),
    [[]],
  );
}

function withDefaults({ parameters }, given, splits) {
  const all = [...given];
  for (const parameter of parameters.slice(given.length)) {
    all.push(substitute(parameter.default, new Map(all.map((type, at) => [parameters[at].name, type]))));
  }
  return combinations(all, splits);
}

/** `values` is set if the overload matches. `goesOn` is set if it fails, or an `any` passed a test that splits. */
function test({ parameters, guards }, all, splits, isOrdinary) {
  const values = new Map(parameters.map(({ name }, position) => [name, all[position]]));
  const tests = [
    ...parameters.flatMap(({ constraint }, position) =>
      constraint && !isOrdinary(position)
        ? [{ subject: () => all[position], constraint, isSplit: splits[position] }]
        : [],
    ),
    ...guards.map(({ subject, constraint }) => ({ subject: () => substitute(subject, values), constraint })),
  ];
  let goesOn = false;
  for (const { subject, constraint, isSplit } of tests) {
    const type = subject();
    if (constraint.kind === "pattern") {
      const value = match(type, constraint.shape);
      if (!value) return { goesOn: true };
      values.set(constraint.variable, value);
      goesOn ||= isSplit && type.kind === "any";
    } else {
      const target = substitute(constraint, values);
      // A body would see this `any` narrowed to `never`, as in a hand-written type.
      if (isSplit && type.kind === "any" && target.kind === "never") throw new Undecided();
      if (isSplit && type.kind === "any") goesOn ||= target.kind !== "any" && target.kind !== "unknown";
      else if (!isAssignable(type, target)) return { goesOn: true };
    }
  }
  return { values, goesOn };
}

function match(type, shape) {
  if (type.kind === "opaque") throw new Undecided();
  const { take, text } = PATTERNS[shape];
  if (type.kind !== "any" && !membersOf(type).every(take)) return undefined;
  const isSingle = !["any", "never", "union"].includes(type.kind);
  return isSingle ? take(type) : opaque(`[${print(type)}] extends [${text("infer Part")}] ? Part : never`);
}

/** A body is a tuple of its label and some names. One that `spreads` is a conditional type that splits its first name. */
function bodyOf({ body }, values) {
  const types = body.names.map((name) => values.get(name));
  if (body.names.length === 0) return [body.label];
  if (!body.spreads) return [tuple(body.label, ...types)];
  if (types[0].kind === "opaque") throw new Undecided();
  return membersOf(types[0]).map((member) => tuple(body.label, member, ...types.slice(1)));
}
