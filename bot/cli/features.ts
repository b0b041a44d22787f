import { Catalogue } from "../conversation/catalogue/catalogue.js";
import type { Hooks, Row } from "../conversation/context.js";
import { whyCommand } from "../features/answers/why.js";
import { audit } from "../features/audit/feature.js";
import { calculators } from "../features/calculators/feature.js";
import { yardCalculators } from "../features/calculators/yard/feature.js";
import { certificateCommand } from "../features/certificate/command.js";
import { classCommandRow } from "../features/class/commands.js";
import { homeworkCommand } from "../features/class/homework.js";
import { classLedger } from "../features/class/ledger.js";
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
import { housekeepingLedger } from "../features/operator/housekeeping.js";
import { privacyCommands } from "../features/operator/privacy.js";
import { withLivePanel } from "../features/panel/commands.js";
import { guard } from "../features/permissions/guard.js";
import { rules } from "../features/rules/feature.js";
import { scheduleCommand } from "../features/schedule/commands.js";
import { scheduleLedger } from "../features/schedule/ledger.js";
import { timezoneCommand } from "../features/schedule/timezone.js";
import { uploadCommands } from "../features/uploads/commands.js";
import { CommandTable } from "../language/commands/table.js";
import { block } from "../railways/block/feature.js";
import { blockGrounding } from "../railways/block/sentences.js";
import { interlocking } from "../railways/interlocking/feature.js";
import { stationGrounding } from "../railways/interlocking/sentences/grounding.js";
import { phylax } from "../railways/phylax/feature.js";
import { tokenGrounding } from "../railways/phylax/sentences.js";
import { terminus } from "../railways/terminus/feature.js";
import { terminusGrounding } from "../railways/terminus/sentences.js";
import { yard } from "../railways/yard/feature.js";
import { callCommand } from "../voice/call/command.js";
import { voice } from "../voice/feature.js";

const FEATURES = [interlocking, phylax, block, terminus, yard, yardCalculators, rules, calculators, audit, voice];

export const table = new CommandTable<Row>([
  ...helpCommands,
  ...startCommands,
  ...postCommands,
  ...aidCommands,
  whyCommand,
  ...clockCommands,
  ...FEATURES.flatMap((feature) => feature.commands.map(withLivePanel)),
  ...handoverCommands,
  ...debriefCommands,
  ...recordCommands,
  ...privacyCommands,
  ...linkCommands,
  callCommand,
  ...uploadCommands,
  classCommandRow,
  homeworkCommand,
  scheduleCommand,
  certificateCommand,
  timezoneCommand,
]);

export const catalogue = new Catalogue(FEATURES.flatMap((feature) => feature.workings ?? []));

export const hooks: Hooks = {
  groundings: [stationGrounding, tokenGrounding, blockGrounding, terminusGrounding],
  narrate: handoverNews,
  debrief,
  fileResults,
  guard,
  ledgers: [classLedger, scheduleLedger, housekeepingLedger, ...shiftLedgers],
};
