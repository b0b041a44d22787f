// Mechanical interlockings: `openStation(layoutSchema.parse(file))` gives a railway that a drill can run.

export type { Apparatus, Move } from "./apparatus/apparatus.js";
export type { Layout as StationLayout } from "./layout/layout.js";
export { layoutSchema } from "./layout/schema.js";
export { findRoute, leversReversed, type Route, type RouteId, type Station } from "./layout/station.js";
export { verifyTraffic } from "./proof/traffic.js";
export { verifyStation } from "./proof/verify.js";
export { type Interlocking, openStation } from "./railway.js";
export type { StationAction } from "./state/actions.js";
export type { StationEvent, StationState } from "./state/state.js";
export { explainAspects, explainRoute, explainTogether } from "./telling/answers.js";
