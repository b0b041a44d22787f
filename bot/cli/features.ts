import { audit } from "../features/audit/feature.js";
import { block } from "../railways/block/feature.js";
import { calculators } from "../features/calculators/feature.js";
import { Catalogue } from "../conversation/catalogue/catalogue.js";
import { CommandTable } from "../language/commands/table.js";
import { debriefCommands } from "../features/debrief/commands.js";
import { recordCommands } from "../features/debrief/records.js";
import { aidCommands } from "../features/drill/aids.js";
import { clockCommands } from "../features/drill/clock.js";
import { linkCommands } from "../features/drill/link.js";
import { postCommands } from "../features/drill/posts.js";
import { startCommands } from "../features/drill/start.js";
import { handoverCommands } from "../features/handover/commands.js";
import { helpCommands } from "../features/help/commands.js";
import { interlocking } from "../railways/interlocking/feature.js";
import { phylax } from "../railways/phylax/feature.js";
import { rules } from "../features/rules/feature.js";
import { uploadCommands } from "../features/uploads/commands.js";
import { voice } from "../voice/feature.js";
import { yard } from "../railways/yard/feature.js";
import type { Row } from "../conversation/context.js";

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
