// The `quickjs-wasi` package has its own licence file, but none for the code that it compiled.
import { readFileSync } from "node:fs";

const UNDER_MIT = `QuickJS-NG (MIT)

Copyright (c) 2017-2026 Fabrice Bellard
Copyright (c) 2017-2024 Charlie Gordon
Copyright (c) 2023-2026 Ben Noordhuis
Copyright (c) 2023-2026 Saúl Ibarra Corretgé

wasi-libc (MIT), which draws on musl (MIT), cloudlibc (BSD-2-Clause) and dlmalloc (CC0)

Copyright (c) the authors of wasi-libc, and Rich Felker and the other authors of musl`;

const UNICODE = `QuickJS-NG's character tables come from the Unicode Character Database, under the Unicode License v3
(https://www.unicode.org/license.txt). Copyright © 1991-2026 Unicode, Inc.`;

/** `mitLicence` is the path of any MIT licence file, from which the terms are taken. */
export function engineNotices(mitLicence) {
  const terms = /Permission is hereby granted[^]*SOFTWARE\./.exec(readFileSync(mitLicence, "utf8"))[0];
  return ["swc-plugin.wasm holds this software.", UNDER_MIT, terms, UNICODE].join("\n\n") + "\n";
}
