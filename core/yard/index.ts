export { classOf, explainClass, PURPOSES, type Purpose } from "./classes.js";
export { checkHump, classNeck, explainHump, explainNeck, type Hump, type Neck } from "./gradients.js";
export type { Gridirons, Position, Roll } from "./gridirons.js";
export { MAX_WAGONS, planSort, rankWagons, type SortPlan, tracksFor } from "./plan.js";
export { openYard, type YardRailway } from "./railway.js";
export { canStillSort } from "./search.js";
export { type Yard, type YardAction, type YardEvent, type YardState, yardSchema } from "./state.js";
