import { loadCore } from "../shared/load-core";
import { once } from "./memoize";

/** Asked for in inner loops, where a `require` each time would show. */
export const core = once(loadCore);
