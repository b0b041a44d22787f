import {
  layoutSchema,
  openStation,
  type StationLayout,
  verifyStation,
  verifyTraffic,
} from "../../../core/interlocking/index.js";
import type { Working } from "../../conversation/catalogue/catalogue.js";
import type { Feature } from "../../conversation/command.js";
import { actionRows, WORKING } from "./actions.js";
import { questionRows } from "./questions.js";
import { viewRows } from "./views.js";

const working: Working<StationLayout> = {
  name: WORKING,
  folder: "stations",
  schema: layoutSchema,
  open: openStation,
  verify: verifyStation,
  verifyTraffic,
};

export const interlocking: Feature = { commands: [...actionRows, ...viewRows, ...questionRows], workings: [working] };
