import { HOUR } from "../../time.js";
import { RUNNING_LOW } from "../apparatus/box.js";
import { controlNumbers, type Section } from "../layout/section.js";
import type { Booking, Mishap } from "../state/state.js";

export interface Study {
  readonly name: string;
  readonly trains: readonly Booking[];
  /** Breaches are let through, so that only the apparatus holds. */
  readonly lawless?: boolean;
  /** The telegrams of §6 may be sent. */
  readonly suspends?: boolean;
  readonly everyStart?: boolean;
  /** What befalls the first train. */
  readonly mishap?: Mishap["kind"];
  readonly cancels?: boolean;
  /** Its trains depend on each other, so it runs to the last one. It has one start. */
  readonly whole?: boolean;
}

export function studiesOf({ halt }: Section): Study[] {
  const train = (number: string, more: Partial<Booking> = {}): Booking => ({
    number,
    from: Number(number) % 2 === 1 ? "odd" : "even",
    kind: "plain",
    departs: 0,
    arrives: HOUR,
    ...more,
  });
  const onPaper = (name: string, ...trains: Booking[]): Study => ({ name, trains, suspends: true, whole: true });
  return [
    { name: "locks", trains: [], lawless: true, everyStart: true },
    { name: "opposing", trains: [train("1"), train("2")], everyStart: true },
    { name: "suspension", trains: [train("1"), train("2")], suspends: true },
    { name: "banker", trains: [train("1"), train("2", { kind: "banker" })] },
    { name: "through-banker", trains: [train("1", { kind: "through-banker" }), train("2")] },
    { name: "work", trains: [train("1", { kind: "work" }), train("2")] },
    { name: "following", trains: [train("1"), train("3", { follows: "1" }), train("2")] },
    ...(halt ? [{ name: "crossing", trains: [train("1"), train("2", { crosses: "1" }), train("3")] }] : []),
    { name: "cancellation", trains: [train("1"), train("2")], cancels: true, whole: true },
    ...(["lost-token", "stall", "divide"] as const).map((mishap) => ({
      ...onPaper(mishap, train("1"), train("2")),
      mishap,
    })),
    onPaper(
      "branch",
      train("1", { kind: "to-branch", returnsAs: "2" }),
      train("2", { from: "odd", kind: "from-branch" }),
      train("4"),
    ),
    ...(halt
      ? [
          onPaper("work-crossing", train("1", { kind: "work" }), train("2", { crosses: "1" })),
          onPaper("double-crossing", train("1"), train("2", { crosses: "1" }), train("4", { crosses: "1" })),
          onPaper("overtaking", train("1"), train("3", { overtakes: "1" })),
        ]
      : []),
  ];
}

/** Unless it takes every start, a study has one box empty, running low, half full or full; with three trains, half full. */
export function startsOf(section: Section, { everyStart, trains, whole }: Study): number[] {
  const half = Math.ceil(section.tokens / 2);
  const sampled = whole || trains.length > 2 ? [half] : [0, RUNNING_LOW, half, section.tokens];
  return controlNumbers(section).filter((_, atEven) => everyStart || sampled.includes(atEven));
}
