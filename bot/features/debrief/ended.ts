// Which ended drill a debrief or a replay is of, and whose marks in it the asker may read.
import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { withTrainee } from "../class/trainee.js";
import { resultReader } from "../permissions/owners.js";

/** A drill by its number among the room's, or among one trainee's. The latest, unless a number is given. */
export interface Which {
  readonly drill?: number | undefined;
  readonly trainee?: string | undefined;
}

export interface Ended {
  readonly recorded: Recorded;
  /** Names the same drill again, for a button. */
  readonly which: Which & { readonly drill: number };
  /** Someone who has erased their record is in neither. */
  readonly shown: ReadonlySet<string>;
  readonly withheld: boolean;
}

type Answering = (ended: Ended) => Promise<Answer>;

async function marksIn(context: Context, { id, drill }: Recorded): Promise<Pick<Ended, "shown" | "withheld">> {
  const mayRead = await resultReader(context);
  const shown = new Set<string>();
  let withheld = false;
  for (const { member } of drill.members) {
    const result = (await context.services.store.people.get(member.id))?.results?.find((own) => own.drill === id);
    if (result && (await mayRead(member.id, result))) shown.add(member.id);
    else withheld ||= result !== undefined;
  }
  return { shown, withheld };
}

async function ofRoom(context: Context, wanted: number | undefined, answer: Answering): Promise<Answer> {
  const ids = context.received.record.drills ?? [];
  const numbers = wanted === undefined ? [0, 1, 2].map((back) => ids.length - back) : [wanted];
  for (const drill of numbers) {
    const id = ids[drill - 1];
    const recorded = id === undefined ? undefined : await context.services.drills.recorded(id);
    if (recorded?.drill.ended) return answer({ recorded, which: { drill }, ...(await marksIn(context, recorded)) });
  }
  const end = command({ verb: "end" });
  return refusal(
    wanted === undefined
      ? phrase("replay-none", { end })
      : phrase("replay-no-such", { number: wanted, count: ids.length, end }),
  );
}

export function withEnded(context: Context, { drill: wanted, trainee }: Which, answer: Answering): Promise<Answer> {
  if (trainee === undefined) return ofRoom(context, wanted, answer);
  return withTrainee(context, trainee, async ({ member, results }) => {
    const drill = wanted ?? results.length;
    const id = results[drill - 1]?.drill;
    const recorded = id === undefined ? undefined : await context.services.drills.recorded(id);
    // How many drills someone has done is part of their record, so this is an answer and no refusal.
    if (!recorded) return { lines: [phrase("class-no-such-drill", { person: member.name, count: results.length })] };
    const which = { drill, trainee: String(member.number) };
    return answer({ recorded, which, shown: new Set([member.id]), withheld: false });
  });
}
