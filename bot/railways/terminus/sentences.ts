// What a sentence at a terminus may leave unsaid. Choosing the semaphore to clear is the skill, so only a stop is helped.
import type { TerminusRailway } from "../../../core/terminus/index.js";
import { defineGrounding, only } from "../../conversation/understanding/grounding.js";

export const terminusGrounding = defineGrounding<TerminusRailway>({
  working: "terminus",
  suppliers: {
    signal(args, _, { railway, drill, turn }) {
      const cleared = railway.station.semaphores.filter(
        ({ id, post }) => turn.posts.includes(post) && drill.railway.clear[id],
      );
      return { args: { ...args, signal: args.signal ?? (args.aspect === "stop" ? only(cleared)?.id : undefined) } };
    },
  },
});
