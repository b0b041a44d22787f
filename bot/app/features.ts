import { audit } from "../audit/feature.js";
import { block } from "../block/feature.js";
import { calculators } from "../calculators/feature.js";
import { Catalogue } from "../catalogue/catalogue.js";
import { CommandTable } from "../commands/table.js";
import { debriefCommands } from "../debrief/commands.js";
import { recordCommands } from "../debrief/records.js";
import { aidCommands } from "../drill/aids.js";
import { clockCommands } from "../drill/clock.js";
import { linkCommands } from "../drill/link.js";
import { postCommands } from "../drill/posts.js";
import { startCommands } from "../drill/start.js";
import { handoverCommands } from "../handover/commands.js";
import { helpCommands } from "../help/commands.js";
import { interlocking } from "../interlocking/feature.js";
import { phylax } from "../phylax/feature.js";
import { rules } from "../rules/feature.js";
import { uploadCommands } from "../uploads/commands.js";
import { voice } from "../voice/feature.js";
import { yard } from "../yard/feature.js";
import type { Row } from "./services.js";

const FEATURES = [interlocking, phylax, block, yard, rules, calculators, audit, voice];

export const table = new CommandTable<Row>([
  ...helpCommands,
  ...startCommands,
  ...postCommands,
  ...aidCommands,
  ...clockCommands,
  ...FEATURES.flatMap((feature) => feature.commands),
  ...handoverCommands,
  ...debriefCommands,
  ...recordCommands,
  ...linkCommands,
  ...uploadCommands,
]);

export const catalogue = new Catalogue(FEATURES.flatMap((feature) => feature.workings ?? []));
