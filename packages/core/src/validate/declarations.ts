/** Mistakes that show in a single overload, or against the first one's modifiers. */
import { bindingsOf, boundBy, defaultOf, headFragments } from "../bindings";
import { type Problem, problem } from "../diagnostics";
import type { Binding, Group, Overload, Span } from "../model";
import { hasTag } from "../read/overloads";
import { contains } from "../spans";

export function checkDeclarations(source: string, group: Group): Problem[] {
  return [
    ...checkModifiers(group),
    ...group.overloads.flatMap((overload) => [
      ...checkGuards(group, overload),
      ...checkParameters(group, overload),
      ...checkTag(source, group, overload),
    ]),
  ];
}

/** The bindings between `<` and `>`, without those that `infer` declares inside them. */
function parameterList(overload: Overload): Binding[] {
  const fragments = headFragments(overload);
  return bindingsOf(overload).filter((binding) => !fragments.some((each) => contains(each, binding)));
}

function checkModifiers({ name, overloads }: Group): Problem[] {
  const modifiers = ({ exported, declared }: Overload) => `${exported} ${declared}`;
  const first = overloads[0]!;
  const odd = overloads.find((overload) => modifiers(overload) !== modifiers(first));
  if (!odd) return [];
  const word = odd.exported === first.exported ? "declare" : "export";
  const message = `The overloads of '${name}' differ in '${word}'. Write '${word}' on all of them or on none.`;
  return [problem("mixedModifiers", odd.nameSpan, message)];
}

function checkGuards({ name }: Group, overload: Overload): Problem[] {
  return overload.guards.flatMap((guard) => {
    const report = (fault: string) => [
      problem("badGuard", guard, `The guard '${guard.name}' of '${name}' ${fault}`),
    ];
    if (!guard.constraint || !guard.default) {
      const lacks = guard.constraint
        ? "a default"
        : guard.default
          ? "a constraint"
          : "a constraint and a default";
      const fix = `Write '${guard.name} extends Expected = Tested', or rename it if it is an ordinary parameter.`;
      return report(`needs ${lacks}. ${fix}`);
    }
    const later = parameterList(overload).find(({ kind, start }) => kind !== "guard" && start > guard.start);
    return later ? report(`must come last. Move it after '${later.name}'.`) : [];
  });
}

/** TypeScript would catch these in a plain alias, but never sees an overload's own parameter list. */
function checkParameters({ name }: Group, overload: Overload): Problem[] {
  const problems: Problem[] = [];
  const written = parameterList(overload);
  const report = (span: Span, message: string) => problems.push(problem("badParameters", span, message));

  written.forEach((binding, index) => {
    if (written.findIndex((other) => other.name === binding.name) < index) {
      report(binding, `This overload of '${name}' has two parameters named '${binding.name}'. Rename one.`);
    }
    if (
      binding.kind === "parameter" &&
      !binding.default &&
      overload.parameters[binding.position - 1]?.default
    ) {
      report(
        binding,
        `'${binding.name}' of '${name}' follows a parameter with a default. Give it one too, or move it.`,
      );
    }
    for (const reference of defaultOf(binding)?.references ?? []) {
      const target = reference.binding;
      if (target && target.kind !== "variable" && target.start >= binding.start) {
        report(
          reference,
          `A default of '${name}' can use only earlier parameters. Move '${target.name}' before it, or use another type.`,
        );
      }
    }
    const own = boundBy(binding.constraint);
    for (const reference of binding.constraint?.references ?? []) {
      if (!reference.binds && reference.binding && own.includes(reference.binding)) {
        const fix = "Test this part in a guard.";
        report(
          reference,
          `The pattern variable '${reference.name}' of '${name}' has no value inside its own pattern. ${fix}`,
        );
      }
    }
  });
  return problems;
}

function checkTag(source: string, { name, matchAll }: Group, { doc, nameSpan }: Overload): Problem[] {
  if (matchAll || !hasTag(source, doc, "matchAll")) return [];
  const message = `'@matchAll' has no effect here. Move it to the doc comment of the first overload of '${name}'.`;
  return [problem("misplacedTag", nameSpan, message, "warning")];
}
