export { printPattern } from "./print-pattern";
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
