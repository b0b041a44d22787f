import { briefingFor } from "../../../core/drill/outstanding.js";
import type { Options } from "../../../core/drill/railway.js";
import type { Setup } from "../../../core/drill/state.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { seeded } from "../../../core/random.js";
import { HOUR } from "../../../core/time.js";
import { scriptOf, startOf } from "../../conversation/catalogue/script.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import type { Playable } from "../course/library.js";

export const DEFAULT_START = 10 * HOUR;
const DEFAULT_PASS_MARK = 80;

export interface Request extends Partial<Options> {
  readonly name: string;
  readonly manual?: boolean;
  readonly seed?: number;
  readonly demo?: boolean;
  /** Nobody has just asked for it, so nobody is given a post. */
  readonly scheduled?: { readonly id: string; readonly heading: Value; readonly waits: boolean };
}

/** A drill that opens with a handover needs someone to make it to. */
export const isHandedOver = ({ seed }: Request, scenario: Playable["scenario"]): boolean =>
  scenario?.takeover !== undefined && seed === undefined;

export function setupOf(
  { services }: Context,
  { name, railway, reference, scenario, upload }: Playable,
  request: Request,
): Setup {
  const { mode = "guided", manual = false, demo, seed } = request;
  const control = request.control ?? scenario?.control;
  const options: Options = {
    mode,
    book: request.book ?? scenario?.book ?? (mode === "exam" ? "self" : "auto"),
    start: request.start ?? (scenario ? startOf(scenario) : DEFAULT_START),
    ...(control !== undefined && { control }),
  };
  const generated = seed !== undefined && !railway.checkOptions?.(options) && railway.generate(seeded(seed), options);
  const script = generated || (scenario ? scriptOf(services.table, railway, scenario) : []);
  return {
    ...options,
    railway: reference,
    name,
    manual,
    ...(demo && { demo }),
    ...(upload && { upload }),
    ...(request.scheduled?.waits && !isHandedOver(request, scenario) && { waitsForStaff: true }),
    ...(seed !== undefined && { seed }),
    script: script.map(({ at, action }) => ({ at, action })).sort((a, b) => a.at - b.at),
    ...(scenario?.book === "self" && options.book === "auto" && { eased: true }),
    passMark: scenario?.passMark ?? DEFAULT_PASS_MARK,
  };
}

export function opening(
  { speaker }: Context,
  { railway, scenario }: Playable,
  setup: Setup,
  isStaffed: boolean,
): Answer {
  const briefed = setup.seed === undefined ? scenario : undefined;
  const kind = setup.seed === undefined ? phrase("start-free") : phrase("start-seeded", { seed: setup.seed });
  const lines: Value[] = [
    phrase("start-heading", { railway: railway.name, title: briefed?.title[speaker.language] ?? kind }),
    ...(briefed ? [briefed.briefing[speaker.language]] : []),
  ];
  if (setup.demo) return { lines: [...lines, phrase("start-demo")] };
  const clock = {
    time: { time: setup.start },
    next: command({ verb: "next" }),
    skip: command({ verb: "skip" }),
    wait: command({ verb: "wait" }),
  };
  lines.push(phrase(`start-${setup.mode}`, { hint: command({ verb: "hint" }) }));
  lines.push(phrase(setup.manual ? "start-manual" : "start-running", clock));
  if (scenario && isStaffed)
    lines.push(phrase("start-your-posts", { posts: scenario.posts.map((post) => ({ post })), mark: setup.passMark }));
  else
    lines.push(
      phrase("start-choose-post", {
        posts: (scenario?.posts ?? railway.posts).map((post) => command({ verb: "post", post })),
      }),
    );
  return { lines: [...lines, ...briefingFor(railway, setup, scenario?.posts ?? [])] };
}
