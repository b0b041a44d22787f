import type { Lapse, Notice } from "../../drill/railway.js";
import { command, type Phrase } from "../../phrase.js";
import { opposite, type Section, type Side } from "../layout/section.js";
import { liftingAction } from "../register/restrictions.js";
import { describeCell } from "../register/write.js";
import type { Event } from "../state/events.js";
import type { Booking, State } from "../state/state.js";
import { endOf, findTrain } from "../traffic/trains.js";
import { cite, describeReason, describeTokens, finding, says } from "./wording.js";

export function describeBooking(section: Section, booking: Booking): Phrase {
  const { number: train, from, kind, km = 0, departs, arrives, follows, crosses, overtakes } = booking;
  const halt = section.halt?.name ?? "";
  const details = [
    kind !== "plain" && says(`kind-note-${kind}`, { km }),
    follows !== undefined && says("note-following", { train: follows }),
    crosses !== undefined && says("crosses", { train: crosses, halt }),
    overtakes !== undefined && says("overtakes", { train: overtakes, halt }),
  ].filter((detail) => detail !== false);
  const place = (side: Side, isBranch: boolean) => (isBranch ? says("branch") : section[side].name);
  const run = says("booking", {
    train,
    from: place(from, kind === "from-branch"),
    to: place(endOf(booking), kind === "to-branch"),
    departs: { time: departs },
    arrives: { time: arrives },
  });
  return details.length > 0 ? says("detailed", { what: run, details }) : run;
}

/** A control number appears only where an operator has said it over the wire. */
export function narrate(section: Section, event: Event, state: State): Notice[] {
  const train = "train" in event ? findTrain(state, event.train) : undefined;
  const side = "side" in event ? event.side : "by" in event ? event.by : (train?.from ?? "odd");
  const common = {
    train: train?.number ?? "",
    station: section[side].name,
    neighbour: section[opposite(side)].name,
    halt: section.halt?.name ?? "",
  };
  const tell = (key: string, values?: Phrase["values"], ...paragraphs: string[]): Notice[] => [
    {
      kind: event.type,
      says: says(`told-${key}`, { ...common, ...values }),
      ...(paragraphs.length > 0 && { rules: cite(...paragraphs) }),
    },
  ];
  const only = (at: Side, notices: Notice[]) => notices.map((notice) => ({ ...notice, seenBy: [section[at].id] }));
  switch (event.type) {
    case "train-booked":
      return tell("booked", { booking: describeBooking(section, event.booking) });
    case "train-delayed":
      return tell("delayed", { minutes: event.minutes });
    case "train-cancelled":
      return tell("cancelled", {}, "4.8");
    case "train-alerted": {
      const unanswered = event.alert === "held" && train?.request?.stands && !train.grant;
      const awaitsNeighbour = unanswered || train?.refusedWithoutCause;
      const key = unanswered ? "unanswered" : event.overdue ? "overdue" : event.alert;
      const alert = tell(key, { time: { time: train?.readyAt ?? 0 } });
      return (awaitsNeighbour && event.alert === "held" ? alert : only(side, alert)).map((notice) => ({
        ...notice,
        kind: `train-${event.alert}`,
      }));
    }
    case "line-clear-asked": {
      const { control, leader, handOn, names } = event;
      if (handOn) return tell("telegram", { text: handOn.text });
      const asking = tell(control === undefined ? "asked-plain" : "asked", {
        control: control ?? 0,
        name: names[side],
      });
      return leader ? [...asking, ...tell("following", { leader }, "4.7")] : asking;
    }
    case "line-clear-granted": {
      const { control, evenOut, names } = event;
      const values = { control: control ?? 0, name: names[opposite(side)] };
      const granting = tell(control === undefined ? "granted-plain" : "granted", values);
      return evenOut ? [...granting, ...tell("even-out", { count: evenOut }, "4.1")] : granting;
    }
    case "line-clear-refused":
      return [
        ...tell(event.by === train?.from ? "grant-returned" : "refused", { reason: describeReason(event.reason) }),
        ...(event.withoutCause && state.mode === "guided" ? only(side, tell("without-cause", {}, "3")) : []),
      ];
    case "movement-reported":
    case "telegram-disregarded":
      return tell("telegram", { text: event.text });
    case "report-queried":
      return tell("queried");
    case "regime-changed": {
      const settled = event.stage === "written" || event.stage === "tokens";
      return [...tell("telegram", { text: event.text }), ...(settled ? tell(`regime-${event.stage}`, {}, "6") : [])];
    }
    case "token-withdrawn":
    case "token-inserted":
      return only(side, tell(event.type, { tokens: describeTokens([event.token]) }));
    case "authority-given":
      return only(
        side,
        tell(event.tokens.length > 0 ? "given" : "given-paper", { tokens: describeTokens(event.tokens) }),
      );
    case "warning-given": {
      const { kind = "plain", km = 0, request } = train ?? {};
      const about = request?.leader
        ? says("note-following", { train: request.leader })
        : says(`kind-note-${kind}`, { km });
      return only(side, tell("warning", { number: event.number, about }, "9"));
    }
    case "cells-written":
      return event.unseen ? [] : only(side, tell("written", { cells: event.cells.map(describeCell) }));
    case "traffic-restricted": {
      const { until } = event.restriction;
      const lift = { command: command(liftingAction({ state })) };
      const notice =
        until === undefined ? tell("restricted", lift, "3") : tell("restricted-until", { time: { time: until } }, "3");
      return only(side, notice);
    }
    case "restriction-lifted":
    case "box-locked":
    case "box-unlocked":
    case "spare-key-issued":
    case "key-lost":
      return only(side, tell(event.type));
    case "operator-called":
      return only(side, tell(event.type, { time: { time: event.until } }));
    case "office-left":
      return only(side, tell(event.locked ? "office-left" : "office-left-open"));
    case "box-broken":
      return tell(event.type, {}, "8");
    case "box-repaired":
    case "token-recovered":
      return tell(event.type);
    case "train-departed":
      return tell(train?.kind === "from-branch" ? "left-branch" : "departed", { time: { time: train?.left ?? 0 } });
    case "halt-reached":
    case "halt-left":
      return tell(event.type);
    case "plates-exchanged":
      return tell(event.type, { other: event.other }, "4.6");
    case "trains-met":
      return tell(event.type, { other: event.other }, "1");
    case "banker-returned": {
      const tokens = describeTokens(train?.authority?.tokens.slice(1) ?? []);
      return tell(event.type, { time: { time: train?.bankerHome ?? 0 }, tokens });
    }
    case "train-arrived": {
      if (!train) return [];
      const issued = train.authority?.tokens ?? [];
      const lost = state.losses.some(({ tokens }) => tokens.some((token) => issued.includes(token)));
      return tell(train.kind === "to-branch" ? "on-branch" : lost || train.stranded ? "arrived-bare" : "arrived", {
        train: train.kind === "work" ? (train.returnsAs ?? train.number) : train.number,
        station: section[endOf(train)].name,
        time: { time: train.arrived ?? 0 },
        tokens: describeTokens(train.kind === "banker" ? issued.slice(0, 1) : issued),
      });
    }
    case "train-stranded":
      return tell(
        event.how,
        { km: event.km, time: { time: train?.stranded?.at ?? 0 } },
        event.how === "stalled" ? "5.6" : "7",
      );
    case "token-lost":
      return tell(
        event.damaged ? "damaged" : "lost",
        { tokens: describeTokens(train?.authority?.tokens ?? []) },
        "5.1",
        "8",
      );
    // A fault that lies in wait is not announced, and the drill tells of a handover and of a duty left undone.
    case "cells-overdue":
    case "mishap-set":
    case "slip-set":
    case "operator-relieved":
    case "train-closed":
      return [];
  }
}

export function lapseIn(section: Section, event: Event): Lapse | undefined {
  if (event.type === "office-left" && !event.locked) {
    return { post: section[event.side].id, finding: finding("left-unlocked", ["3"]) };
  }
  return undefined;
}
