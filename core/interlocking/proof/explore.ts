import { type Apparatus, apparatusAtRest, applyMove, frameOf, type Move, toggled } from "../apparatus/apparatus.js";
import { locksOn } from "../apparatus/locks.js";
import type { RouteId, Station } from "../layout/station.js";
import type { World } from "./properties.js";
import { type Property, violated } from "./properties.js";

export interface Violation {
  readonly property: Property;
  readonly moves: readonly Move[];
}

/** A part of the station, small enough to explore whole. */
export interface Slice {
  /** What might be tried next. The moves of one attempt are made together or not at all. */
  attempts(apparatus: Apparatus): Move[][];
  /** Whether two states that differ only in their points are told apart. */
  readonly keepsPoints: boolean;
}

function after({ apparatus, occupied }: World, move: Move): World {
  const next = applyMove(apparatus, move);
  if (move.type !== "signal-cleared" && move.type !== "signal-replaced") return { apparatus: next, occupied };
  const line = frameOf(apparatus, move.direction).crank?.line;
  const entering = move.kind === "entry";
  const changes = line !== undefined && entering === (move.type === "signal-cleared");
  return { apparatus: next, occupied: changes ? toggled(occupied, line, entering) : occupied };
}

function keyOf({ apparatus, occupied }: World, keepsPoints: boolean): string {
  const route = (id: RouteId | undefined) => (id ? id.kind + id.line : "");
  const frames = Object.values(apparatus.frames).map(
    ({ command, crank, signal, spent }) => `${route(command)} ${route(crank)} ${signal ?? ""} ${Boolean(spent)}`,
  );
  const points = keepsPoints ? apparatus.reversed.toSorted() : "";
  return `${frames}|${apparatus.barred.toSorted()}|${occupied.toSorted()}|${points}`;
}

interface Visit {
  readonly world: World;
  readonly moves: readonly Move[];
  readonly depth: number;
  readonly before?: Visit;
}

const pathTo = (visit: Visit | undefined): Move[] => (visit ? [...pathTo(visit.before), ...visit.moves] : []);

export interface Bounds {
  readonly states: number;
  /** Only a violation in fewer moves than this is of interest. */
  readonly moves: number;
}

/** Searches breadth first, so the first violation found is a nearest one. */
export function explore(station: Station, slice: Slice, bounds: Bounds): { states: number; violation?: Violation } {
  const start: World = { apparatus: apparatusAtRest(station), occupied: [] };
  const seen = new Set([keyOf(start, slice.keepsPoints)]);
  const queue: Visit[] = [{ world: start, moves: [], depth: 0 }];
  for (const visit of queue) {
    if (seen.size > bounds.states) break;
    if (visit.depth + 1 >= bounds.moves) continue;
    for (const moves of slice.attempts(visit.world.apparatus)) {
      let world: World | undefined = visit.world;
      for (const [index, move] of moves.entries()) {
        if (locksOn(station, world.apparatus, move).length > 0) {
          world = undefined;
          break;
        }
        const next = after(world, move);
        const property = violated(station, world, move, next);
        if (property) {
          return {
            states: seen.size,
            violation: { property, moves: [...pathTo(visit), ...moves.slice(0, index + 1)] },
          };
        }
        world = next;
      }
      const key = world && keyOf(world, slice.keepsPoints);
      if (!world || !key || seen.has(key)) continue;
      seen.add(key);
      queue.push({ world, moves, depth: visit.depth + moves.length, before: visit });
    }
  }
  return { states: seen.size };
}
