export { type Line, lineSchema, RANKS, type Rank } from "./layout/layout.js";
export { verifyTraffic } from "./proof/traffic.js";
export { type BlockRailway, openLine } from "./railway.js";
export { type BlockAction, type BlockEvent, type BlockState, REGIMES, type Regime } from "./state/state.js";
export { type RegisterRow, register } from "./telling/status.js";
