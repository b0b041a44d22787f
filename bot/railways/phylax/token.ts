import { tokenAt } from "../../../core/phylax/apparatus/box.js";
import { controlNumbers, parityOf, type Section, SIDES, type Side } from "../../../core/phylax/layout/section.js";
import type { Phylax } from "../../../core/phylax/railway.js";
import { cite, finding, says } from "../../../core/phylax/telling/wording.js";
import { type Call, defineCommand } from "../../conversation/command.js";
import { optional, train } from "../../language/commands/params.js";
import { controlParam } from "./actions.js";

/** The drill's own section comes first, since an uploaded one is not in the catalogue. */
function sectionsFor({ catalogue, view }: Call): Section[] {
  const ids = catalogue.railwayIds().filter((id) => id !== view?.railway.id);
  return [view?.railway, ...ids.map((id) => catalogue.railway(id))]
    .filter((railway): railway is Phylax => railway?.working === "phylax")
    .map(({ section }) => section);
}

function answerFor(section: Section, side: Side, control: number) {
  const drawn = tokenAt(section, side, control);
  const values = { trains: says(`trains-${side}`), station: section[side].name, control };
  return drawn ? says("token-answer", { ...values, ...drawn }) : says("token-none", values);
}

/** Which token does this train get at this control number? Each section has numbers of its own, so they name it. */
export const tokenCommand = defineCommand<{ train?: string; control: number }>({
  name: "token",
  topic: "learn",
  harmless: true,
  params: { train: optional(train()), control: controlParam },
  example: { train: "41", control: 21 },
  offers: (param, _, call) =>
    param === "control"
      ? sectionsFor(call)
          .slice(0, 1)
          .flatMap(controlNumbers)
          .map((value) => ({ value }))
      : undefined,
  run({ train, control }, call) {
    const sections = sectionsFor(call);
    const section = sections.find((each) => controlNumbers(each).includes(control));
    if (!section) {
      const ranges = sections.map((each) => `${each.name} ${controlNumbers(each)[0]}–${controlNumbers(each).at(-1)}`);
      return { outcome: "invalid", lines: [], finding: finding("control-of-no-section", ["1"], { control, ranges }) };
    }
    const parity = parityOf(train ?? "");
    const lines = [
      section.name,
      ...(parity ? [parity] : SIDES).map((side) => answerFor(section, side, control)),
      says("token-rule"),
      ...(section.reconstructed ? [says("status-reconstructed")] : []),
    ];
    return { lines, rules: cite("1", "annex") };
  },
});
