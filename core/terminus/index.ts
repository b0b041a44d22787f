export { type Terminus, terminusSchema } from "./layout.js";
export { openTerminus, type TerminusRailway } from "./railway.js";
export type { Movement, TerminusAction, TerminusEvent, TerminusState } from "./state.js";
export { verifyTerminus } from "./verify.js";
