// What a sentence at a block post may leave unsaid.
import type { BlockRailway } from "../../../core/block/index.js";
import { signalsOf } from "../../../core/block/layout/layout.js";
import type { Claim } from "../../../core/block/state/state.js";
import type { DrillView } from "../../conversation/command.js";
import { defineGrounding, only, type Supplier } from "../../conversation/understanding/grounding.js";

type View = DrillView<BlockRailway>;

/** The trains of the section behind the sender's post that have got so far. */
const behind = ({ drill, turn }: View, ...stages: Claim["stage"][]): string[] =>
  drill.railway.claims
    .filter(({ to, stage }) => turn.posts.includes(to) && stages.includes(stage))
    .map(({ train }) => train);

const standing = ({ drill, turn }: View): string[] =>
  drill.railway.trains
    .filter(({ calls, at, phase }) => phase === "standing" && turn.posts.includes(calls[at]?.place ?? ""))
    .map(({ id }) => id);

const withTrainAmong =
  (trainsFor: (view: View) => string[]): Supplier<BlockRailway> =>
  (args, _, view) => {
    const trains = trainsFor(view);
    const train = args.train ?? only(trains);
    return { args: { ...args, train }, plain: trains.includes(String(train)) };
  };

const asked = withTrainAmong((view) => [
  ...behind(view, "asked"),
  ...view.drill.railway.moves.filter(({ to }) => view.turn.posts.includes(to)).map(({ train }) => train),
]);
const atHand = withTrainAmong((view) => [...behind(view, "granted", "entered"), ...standing(view)]);

export const blockGrounding = defineGrounding<BlockRailway>({
  working: "block",
  suppliers: {
    ask: atHand,
    give: atHand,
    grant: asked,
    refuse: asked,
    release: withTrainAmong((view) =>
      behind(view, "left").length > 0 ? behind(view, "left") : behind(view, "entered"),
    ),
    signal(args, _, { railway, drill, turn }) {
      const own = signalsOf(railway.line).filter(({ place }) => turn.posts.includes(place));
      const cleared = args.aspect === "stop" ? own.filter(({ id }) => drill.railway.clear[id]) : [];
      return { args: { ...args, signal: args.signal ?? (only(own) ?? only(cleared))?.id } };
    },
  },
});
