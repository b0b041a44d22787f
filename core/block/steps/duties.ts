// What a block post owes, and which trains wait for it with no step to show.
import { dutyOf } from "../../drill/duties.js";
import type { Announced, Duty, Hold, Options, Scripted } from "../../drill/railway.js";
import { phrase } from "../../phrase.js";
import { MINUTE, type Time, wholeMinute } from "../../time.js";
import { tooClose } from "../judge/hazards.js";
import { shown } from "../layout/layout.js";
import type { BlockAction, BlockEvent } from "../state/state.js";
import { PROPOSE_AGAIN } from "../traffic/movement.js";
import { isDueOut, nextStation, obstacleAt, type Scene } from "../traffic/traffic.js";
import { type BlockStep, mayAgree, shouldPropose } from "./steps.js";

/** Teodoru has each done at once. This is how long that is taken to be. */
const MINUTES = { cover: 3, free: 5, answer: 3, permissive: 2 } as const;

export const COVER_WITHIN = MINUTES.cover * MINUTE;

export const announced = (kind: keyof typeof MINUTES): Announced => ({
  kind,
  says: phrase(`block-brief-${kind}`, { minutes: MINUTES[kind] }),
});

export function briefing(_options: Options, _post: string, script: readonly Scripted[]): Announced[] {
  const mayBePermissive =
    script.length === 0 || script.some(({ action }) => "regime" in action && action.regime === "permissive");
  return (["cover", "free", "answer", ...(mayBePermissive ? (["permissive"] as const) : [])] as const).map(announced);
}

export function duties({ state }: Scene, steps: readonly BlockStep[]): Duty<BlockEvent>[] {
  return steps.flatMap((step): Duty<BlockEvent>[] => {
    const { action, post } = step;
    if (action.verb === "signal" && action.aspect === "stop") {
      const { signal } = action;
      const { train = "" } = state.clear[signal] ?? {};
      const duty = dutyOf(step, "cover", COVER_WITHIN, phrase("block-owed-cover", { signal: shown(signal) }));
      return [{ ...duty, events: [{ type: "signal-overdue", signal }], hazards: [tooClose(post, train)] }];
    }
    // A permissive signal holds no train, so no delay would show that it was never cleared.
    if (state.regime === "permissive" && ["ask", "grant", "signal"].includes(action.verb))
      return [
        dutyOf(step, "permissive", MINUTES.permissive * MINUTE, phrase("block-owed-permissive", { post: shown(post) })),
      ];
    if (action.verb !== "release" && action.verb !== "refuse") return [];
    const kind = action.verb === "release" ? "free" : "answer";
    const { train } = action;
    // A section is freed once, whether by its pedal or by the key.
    const duty = dutyOf(step, kind, MINUTES[kind] * MINUTE, phrase(`block-owed-${kind}`, { train }));
    return [{ ...duty, id: `${kind} ${post} ${train}`, train }];
  });
}

/** A refusal without cause counts as delay until the neighbour asks again. So does a section left blocked. */
export function holds(scene: Scene, steps: readonly BlockStep[]): Hold<BlockAction>[] {
  const { line, state, now } = scene;
  const refusal = (post: string, train: string) => ({
    post,
    action: { verb: "grant", train } as const,
    deadline: 0,
    caused: true,
  });
  const sections = state.claims.flatMap(
    ({ stage, groundless, notBefore = now, train, from, to, way }): Hold<BlockAction>[] => {
      if (stage !== "refused" && stage !== "asked") return [];
      const [, blocking] = obstacleAt(scene, from, way) ?? [];
      if (!blocking) {
        if (stage !== "refused" || !groundless) return [];
        if (now < notBefore) return [refusal(to, train)];
        return steps
          .filter(({ post, action }) => post === from && action.verb === "ask" && action.train === train)
          .map((asking) => ({ ...refusal(to, train), deadline: asking.deadline, excuses: asking }));
      }
      const deadline = state.trains.find(({ id }) => id === train)?.due;
      return steps
        .filter(
          ({ post, action }) => action.verb === "release" && action.train === blocking.train && post === blocking.to,
        )
        .map(({ post, action }) => ({ post, action, deadline }));
    },
  );
  const crossings = state.trains.flatMap((train) => {
    if (train.phase !== "standing" || train.moveRefused === undefined || now >= train.moveRefused + PROPOSE_AGAIN)
      return [];
    const move = { train: train.id, from: train.calls[train.at]?.place ?? "", to: nextStation(line, train) };
    return mayAgree(scene, train, move) ? [refusal(move.to, train.id)] : [];
  });
  return [...sections, ...crossings];
}

/** Whether a crossing is worth moving can change from one minute to the next. */
export function nextLook(scene: Scene): Time | undefined {
  const { state, now } = scene;
  const open = state.trains.some(
    (train) => train.phase === "standing" && isDueOut(train, now) && shouldPropose(scene, train),
  );
  return open && !state.wreck ? wholeMinute(now) + MINUTE : undefined;
}
