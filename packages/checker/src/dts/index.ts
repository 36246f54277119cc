import "./cached-core";

export { formatLocated } from "../shared/locate";
export type { Watched } from "./inputs";
export { openPass, type Outcome, type Pass, type PassOptions } from "./pass";
export { untilStale } from "./watch";
