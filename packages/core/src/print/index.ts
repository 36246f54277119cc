export { printPattern } from "./print-pattern";
export { isDirective } from "./readable/directives";
export {
  type Edit,
  fits,
  indentAt,
  linesOfType,
  reindentType,
  shiftLines,
  type Style,
  styleOf,
} from "./readable/style";
