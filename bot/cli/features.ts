import { Catalogue } from "../conversation/catalogue/catalogue.js";
import type { Hooks, Row } from "../conversation/context.js";
import { whyCommand } from "../features/answers/why.js";
import { audit } from "../features/audit/feature.js";
import { calculators } from "../features/calculators/feature.js";
import { yardCalculators } from "../features/calculators/yard/feature.js";
import { debriefCommands } from "../features/debrief/commands.js";
import { debrief } from "../features/debrief/debrief.js";
import { recordCommands } from "../features/debrief/records.js";
import { fileResults } from "../features/debrief/results.js";
import { aidCommands } from "../features/drill/aids.js";
import { clockCommands } from "../features/drill/clock.js";
import { linkCommands } from "../features/drill/link.js";
import { postCommands } from "../features/drill/posts.js";
import { startCommands } from "../features/drill/start.js";
import { handoverCommands } from "../features/handover/commands.js";
import { handoverNews } from "../features/handover/news.js";
import { shiftLedgers } from "../features/handover/shift-log.js";
import { helpCommands } from "../features/help/commands.js";
import { rules } from "../features/rules/feature.js";
import { uploadCommands } from "../features/uploads/commands.js";
import { CommandTable } from "../language/commands/table.js";
import { block } from "../railways/block/feature.js";
import { blockGrounding } from "../railways/block/sentences.js";
import { interlocking } from "../railways/interlocking/feature.js";
import { stationGrounding } from "../railways/interlocking/sentences.js";
import { phylax } from "../railways/phylax/feature.js";
import { tokenGrounding } from "../railways/phylax/sentences.js";
import { terminus } from "../railways/terminus/feature.js";
import { terminusGrounding } from "../railways/terminus/sentences.js";
import { yard } from "../railways/yard/feature.js";
import { voice } from "../voice/feature.js";

const FEATURES = [interlocking, phylax, block, terminus, yard, yardCalculators, rules, calculators, audit, voice];

export const table = new CommandTable<Row>([
  ...helpCommands,
  ...startCommands,
  ...postCommands,
  ...aidCommands,
  whyCommand,
  ...clockCommands,
  ...FEATURES.flatMap((feature) => feature.commands),
  ...handoverCommands,
  ...debriefCommands,
  ...recordCommands,
  ...linkCommands,
  ...uploadCommands,
]);

export const catalogue = new Catalogue(FEATURES.flatMap((feature) => feature.workings ?? []));

export const hooks: Hooks = {
  groundings: [stationGrounding, tokenGrounding, blockGrounding, terminusGrounding],
  narrate: handoverNews,
  debrief,
  fileResults,
  ledgers: [...shiftLedgers],
};
