export { classOf, explainClass, PURPOSES, type Purpose } from "./calculations/classes.js";
export { checkHump, classNeck, explainHump, explainNeck, type Hump, type Neck } from "./calculations/gradients.js";
export type { Gridirons, Position, Roll } from "./layout/gridirons.js";
export { openYard, type YardRailway } from "./railway.js";
export { type Yard, type YardAction, type YardEvent, type YardState, yardSchema } from "./state/state.js";
export { MAX_WAGONS, planSort, rankWagons, type SortPlan, tracksFor } from "./steps/plan.js";
export { canStillSort } from "./steps/search.js";
