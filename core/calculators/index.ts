export { explainInterval } from "./following.js";
export { explainRestart, type Held, mayRestart } from "./held.js";
export { type Following, followingInterval, type Interval, type TrainKind, type Weather } from "./interval.js";
export { type BlockPlan, evenPaths, explainBlock, type Path, pathAt, planBlock, postPositions } from "./posts.js";
export { type DangerPoint, explainProtection, protectionFor } from "./protection.js";
export { type Descent, explainRunaway, type Runaway, runaway } from "./runaway.js";
export type { Calculation } from "./working.js";
