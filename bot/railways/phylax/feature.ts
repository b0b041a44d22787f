import type { Section } from "../../../core/phylax/layout/section.js";
import { prove } from "../../../core/phylax/proof/proof.js";
import { openSection } from "../../../core/phylax/railway.js";
import type { Working } from "../../conversation/catalogue/catalogue.js";
import type { Feature } from "../../conversation/command.js";
import { readNumber } from "../../language/numbers.js";
import { actionRows } from "./actions.js";
import { sectionSchema } from "./schema.js";
import { tokenCommand } from "./token.js";
import { viewRows } from "./views.js";

const working: Working<Section> = {
  name: "phylax",
  folder: "sections",
  schema: sectionSchema,
  open: (section) => openSection(section, readNumber),
  verify: (section) => prove(section),
};

export const phylax: Feature = { commands: [...actionRows, ...viewRows, tokenCommand], workings: [working] };
