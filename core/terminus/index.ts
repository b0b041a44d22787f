export { type Terminus, terminusSchema } from "./layout/layout.js";
export { verifyTraffic } from "./proof/traffic.js";
export { verifyTerminus } from "./proof/verify.js";
export { openTerminus, type TerminusRailway } from "./railway.js";
export type { Movement, TerminusAction, TerminusEvent, TerminusState } from "./state/state.js";
