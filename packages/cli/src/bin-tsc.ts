#!/usr/bin/env node
// `type-overloads tsc` as one word, for tools such as Vitest that take the name of a checker and no arguments.
process.argv.splice(2, 0, "tsc");
void import("@type-overloads/cli");
