// The keypad follows the timetable and what has gone over the wire. It holds no control number, token or time.
import { byName, type Key, key, mayHappen, verbKey } from "../../drill/keypad.js";
import { phrase } from "../../phrase.js";
import { isSuspended } from "../judge/permission.js";
import { stationName } from "../judge/verdicts.js";
import { opposite, type Side } from "../layout/section.js";
import { type Action, BOX_MOVES } from "../state/actions.js";
import type { Scene, Train } from "../state/state.js";
import { BLANK, FORMS, type FormId, fillForm } from "../telegrams/forms.js";
import { isSettled, isWritten, warningOwed } from "../traffic/trains.js";

const WAITING_OFFERED = 10;

const byNumber = (trains: readonly Train[]): Train[] => trains.toSorted((a, b) => byName(a.number, b.number));

const trainKey = (verb: string, { number: train }: Train, inMenu = false): Key =>
  key({ verb, train }, phrase(`key-${verb}`, { train }), { unfinished: verb !== "give", inMenu });

/** A telegram up to the first blank that is the operator's to fill. */
function telegramKey(form: FormId, values: readonly string[], label: string): Key {
  const [text = ""] = fillForm(FORMS[form], values).split(` ${BLANK}`);
  return key({ verb: "telegram", text }, phrase(label, { train: values[0] ?? "" }), { unfinished: true });
}

/** Both reports, for every train that has line clear, wherever it is. An exam has them typed or spoken. */
function reportKeys(scene: Scene, side: Side, train: Train): Key[] {
  const paper = (train.authority ? isWritten(train) : isSuspended(scene.state)) ? "written-" : "";
  const bound = stationName(scene, train.kind === "from-branch" ? side : opposite(side));
  return [
    telegramKey(`${paper}departure`, [train.number, bound], "key-left"),
    telegramKey(`${paper}arrival`, [train.returnsAs ?? train.number], "key-arrived"),
  ];
}

function trainKeys({ state }: Scene, sides: readonly Side[], script: readonly Action[]): Key[] {
  const open = state.trains.filter((train) => !isSettled(train) && !train.authority);
  const own = open.filter(({ from }) => sides.includes(from));
  const unanswered = own.filter(({ grant }) => !grant).sort((a, b) => a.readyAt - b.readyAt);
  const granted = byNumber(own.filter(({ grant }) => grant));
  const asking = open.filter(({ from, request }) => sides.includes(opposite(from)) && request);
  const hasWarnings =
    mayHappen(script, (action) => action.verb === "train" && (action.kind ?? action.follows) !== undefined) ||
    granted.some(warningOwed);
  return [
    // Line clear may have to be asked for or given anew, and the keys must not tell whether its numbers agreed.
    ...byNumber([...unanswered.slice(0, WAITING_OFFERED), ...granted]).map((train) =>
      trainKey("ask", train, train !== unanswered[0]),
    ),
    ...byNumber(asking).map((train) => trainKey("grant", train, train.grant !== undefined)),
    ...verbKey(
      "refuse",
      state.trains.some(({ row }) => row),
    ),
    ...granted.map((train) => trainKey("give", train)),
    ...(hasWarnings ? granted : []).map(({ number: train }) =>
      key({ verb: "give", train, what: "warning" }, phrase("key-warning", { train })),
    ),
  ];
}

export function keypad(scene: Scene, sides: readonly Side[], script: readonly Action[]): Key[] {
  const { state } = scene;
  const [side] = sides;
  const begun = byNumber(state.trains.filter(({ row }) => row));
  const cleared = begun.filter((train) => (train.grant ?? train.authority) && !isSettled(train));
  const needsLid =
    mayHappen(script, (action) => action.verb === "fault" && ["call-out", "lost-key"].includes(action.kind)) ||
    sides.map((own) => state.stations[own]).some((box) => box.locked || box.keyLost || box.calledOutAt !== undefined);
  return [
    ...["apparatus", "withdraw", "insert"].flatMap((verb) => verbKey(verb)),
    ...(needsLid ? BOX_MOVES : []).map((move) =>
      key({ verb: "box", move }, phrase(`key-box-${move}`), { inMenu: true }),
    ),
    ...trainKeys(scene, sides, script),
    ...(side && sides.length === 1 && state.mode === "guided" ? cleared : []).flatMap((train) =>
      reportKeys(scene, side ?? train.from, train),
    ),
    ...verbKey("telegram"),
    ...(state.book === "self" ? begun : []).map((train) => trainKey("write", train)),
  ];
}
