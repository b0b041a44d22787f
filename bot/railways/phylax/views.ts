import { command } from "../../../core/phrase.js";
import { noPostAt } from "../../../core/phylax/judge/decide.js";
import { sideOf, sidesOf } from "../../../core/phylax/layout/section.js";
import type { Phylax } from "../../../core/phylax/railway.js";
import { describeBox, statusOf } from "../../../core/phylax/telling/status.js";
import { finding, says } from "../../../core/phylax/telling/wording.js";
import { viewCommands } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import { choice, number, optional } from "../../language/commands/params.js";
import { stationParam } from "./actions.js";
import { drawPanel } from "./panel.js";
import { REGISTER_FORMATS, type RegisterArgs } from "./register-rows.js";

const view = viewCommands<Phylax>("phylax");

export const viewRows = [
  view({
    name: "apparatus",
    topic: "operate",
    secret: true,
    params: {},
    run(_, { railway: { section }, drill, turn }) {
      const sides = sidesOf(section, turn.posts);
      if (sides.length === 0) return { outcome: "invalid", lines: [], finding: noPostAt(section) };
      const [first, second] = sides.map((side) => describeBox(section, drill.railway, side));
      return { lines: [], secret: first && second ? says("both-boxes", { first, second }) : first };
    },
  }),
  view({
    name: "panel",
    topic: "drill",
    params: {},
    async run(_, { railway: { section }, drill, turn }, { speaker }) {
      const heading = says("panel-heading", {
        section: section.name,
        type: section.type,
        colour: says(`colour-${section.colour}`),
      });
      const lines = [heading, ...statusOf(section, drill.railway, sidesOf(section, turn.posts), turn.now)];
      const description = lines.map(speaker.say).join("\n");
      return {
        lines,
        files: [await picture(section.id, drawPanel(section, drill.railway, turn.now, speaker), description)],
      };
    },
  }),
  view<RegisterArgs>({
    name: "register",
    topic: "records",
    params: {
      format: optional(choice("phylax-format", REGISTER_FORMATS)),
      station: stationParam,
      page: optional(number(1, 9999)),
    },
    example: { format: "csv" },
    async run(args, { railway: { section }, drill, turn }, { speaker }) {
      const held = sidesOf(section, turn.posts);
      const side = sideOf(section, args.station ?? "") ?? held[0] ?? "odd";
      if (drill.setup.mode === "exam" && !drill.ended && held.length > 0 && !held.includes(side)) {
        return {
          outcome: "invalid",
          lines: [],
          finding: finding("not-your-book", [], { command: command({ verb: "register" }) }),
        };
      }
      const { showRegister } = await import("./register.js");
      return showRegister({ section, state: drill.railway, side, speaker }, args);
    },
  }),
];
