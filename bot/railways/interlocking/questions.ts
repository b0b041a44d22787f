import {
  explainAspects,
  explainRoute,
  explainTogether,
  findRoute,
  type Interlocking,
  type Station,
} from "../../../core/interlocking/index.js";
import { cite, finding, lineList, says } from "../../../core/interlocking/layout/rules.js";
import { linesTo, signalsOf } from "../../../core/interlocking/layout/station.js";
import { SIGNAL_TYPES } from "../../../core/interlocking/telling/answers.js";
import { showsClear } from "../../../core/interlocking/traffic/movements.js";
import { command, type Finding } from "../../../core/phrase.js";
import { type Answer, type Call, type DrillView, defineCommand } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import { optional, text } from "../../language/commands/params.js";
import { speakerFor } from "../../language/speaker.js";
import { own, WORKING } from "./actions.js";
import { drawLockingTable, lockingLines } from "./pictures/locking.js";
import { readRoutes, readSignal, readSignalTypes, stationMeant, stationNamed } from "./reading.js";

const MAX_ROUTES = 4;

const stationDrill = ({ view }: Call) =>
  view?.railway.working === WORKING ? (view as DrillView<Interlocking>) : undefined;

/** The room's own station first, then the others from the largest down. */
function railwaysFor(call: Call): Interlocking[] {
  const { catalogue } = call;
  const shipped = catalogue
    .railwayIds()
    .map((id) => catalogue.railway(id))
    .filter((railway): railway is Interlocking => railway?.working === WORKING)
    .sort((a, b) => b.station.routes.length - a.station.routes.length);
  const own = stationDrill(call)?.railway;
  return own ? [own, ...shipped.filter(({ id }) => id !== own.id)] : shipped;
}

function railwayIn(question: string, call: Call): Interlocking {
  const railways = railwaysFor(call);
  const meant = stationMeant(
    question,
    railways.map(({ station }) => station),
  );
  const railway = railways.find(({ station }) => station === meant) ?? railways[0];
  if (!railway) throw new Error("There is no station file in data/stations.");
  return railway;
}

/** Says an answer with the names of the station asked about, which need not be the room's. */
function about(railway: Interlocking, call: Call, answer: Answer): Answer {
  const { say } = speakerFor(call.speaker.language, { railway });
  return { ...answer, lines: answer.lines.map(say) };
}

const refused = (found: Finding): Answer => ({ outcome: "invalid", lines: [], finding: found });

function routesUnread(station: Station, { speaker }: Call): Answer {
  const places = station.directions.map(({ name }) => name);
  const routes = places
    .slice(0, 2)
    .map((place, index) => `${speaker.text("command-entry")} ${place} ${index + 1}`)
    .join(", ");
  return refused(
    finding([], "routes-unread", { station: station.name, places, example: command({ verb: "route", routes }) }),
  );
}

function answerRoutes(question: string, call: Call): Answer {
  const railway = railwayIn(question, call);
  const { station } = railway;
  const asked = readRoutes(question, station);
  if (!asked || asked.length > MAX_ROUTES) return routesUnread(station, call);
  const missing = asked.find((id) => !findRoute(station, id));
  if (missing) {
    const { direction, line } = missing;
    const values = { place: { place: direction }, line: { line }, lines: lineList(linesTo(station, direction)) };
    const { holds, next, rules } = finding(cite(station, "routes"), "no-route", values);
    return about(railway, call, { lines: [holds, next], rules });
  }
  const routes = [...new Set(asked.flatMap((id) => findRoute(station, id) ?? []))];
  const [only] = routes;
  const { lines, rules } = only && routes.length === 1 ? explainRoute(station, only) : explainTogether(station, routes);
  return about(railway, call, { lines, rules });
}

function answerAspect(question: string | undefined, call: Call): Answer {
  const types = question ? readSignalTypes(question) : SIGNAL_TYPES;
  const railway = railwayIn(question ?? "", call);
  const { station } = railway;
  const signal = types.length === 0 && readSignal(question ?? "", station);
  if (types.length > 0) return explainAspects(types);
  if (!signal) {
    const signals = signalsOf(station).map(({ name }) => name);
    const values = { station: station.name, signals: signals.sort(), all: command({ verb: "aspect" }) };
    return refused(finding([], "signal-unknown", values));
  }
  const { name, end, kind } = signal;
  const { lines, rules } = explainAspects([kind === "entry" ? "distant" : "starter"]);
  const view = stationDrill(call);
  const scene = view?.railway === railway && { station, state: view.drill.railway, now: view.turn.now };
  const present = scene ? [says(showsClear(scene, end.id, kind) ? "aspect-now-clear" : "aspect-now-stop")] : [];
  return {
    lines: [says(`aspect-${kind}`, { station: station.name, signal: name, place: end.name }), ...lines, ...present],
    rules,
  };
}

async function answerLocking(name: string | undefined, call: Call): Promise<Answer> {
  const stations = railwaysFor(call).map(({ station }) => station);
  const station = name ? stationNamed(name, stations) : stations[0];
  if (!station) {
    return refused(finding([], "station-unknown", { name: name ?? "", known: stations.map((known) => known.name) }));
  }
  const title = call.speaker.say(says("table-title", { station: station.name }));
  const file = await picture(`locking-${station.id}`, drawLockingTable(station, call.speaker), title);
  const rules = station.system === "henning" ? ["titu:table"] : ["judel:route-cranks"];
  return { lines: [title, ...lockingLines(station)], rules, files: [file] };
}

export const questionRows = [
  defineCommand<{ routes: string }>({
    name: "route",
    topic: "learn",
    harmless: true,
    params: { routes: text(300, own("routes")) },
    example: { routes: "București 4, Târgoviște 3" },
    run: ({ routes }, call) => answerRoutes(routes, call),
  }),
  defineCommand<{ station?: string }>({
    name: "locking",
    topic: "learn",
    harmless: true,
    params: { station: optional(text(60, own("station"))) },
    example: { station: "Berheci" },
    run: ({ station }, call) => answerLocking(station, call),
  }),
  defineCommand<{ signal?: string }>({
    name: "aspect",
    topic: "learn",
    harmless: true,
    params: { signal: optional(text(200)) },
    example: { signal: "A" },
    run: ({ signal }, call) => answerAspect(signal, call),
  }),
];
