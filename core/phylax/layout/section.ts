/** A station is known by the trains that it sends: odd-numbered ones leave from one end, even from the other. */
export const SIDES = ["odd", "even"] as const;
export type Side = (typeof SIDES)[number];

export const COLOURS = ["yellow", "red", "green", "blue", "white", "black"] as const;

interface End {
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** The lowest number painted in its box, which shows when no token covers it. */
  readonly emptyShows: number;
}

/** A single line between two stations, with a token box at each. */
export interface Section {
  readonly id: string;
  readonly name: string;
  /** Type B boxes carry their numbers on an exchange plate, so that trains can cross at a halt. */
  readonly type: "A" | "B";
  readonly colour: (typeof COLOURS)[number];
  readonly tokens: number;
  readonly firstToken: number;
  readonly odd: End;
  readonly even: End;
  /** Its distance is from the station that sends odd trains. */
  readonly halt?: { readonly name: string; readonly km: number };
  readonly km: number;
  readonly runningMinutes: number;
  /** Where a drill starts unless it says otherwise. */
  readonly control: number;
  /** The token and control numbers are not from the instruction. */
  readonly reconstructed: boolean;
}

export const opposite = (side: Side): Side => (side === "odd" ? "even" : "odd");

export const atEachSide = <T>(make: (side: Side) => T): Record<Side, T> => ({ odd: make("odd"), even: make("even") });

export const sideOf = (section: Section, post: string): Side | undefined =>
  SIDES.find((side) => section[side].id === post);

export const sidesOf = (section: Section, posts: readonly string[]): Side[] =>
  posts.flatMap((post) => sideOf(section, post) ?? []);

/** Undefined for a trolley, which has a name in place of a number. */
export function parityOf(train: string): Side | undefined {
  if (!/^\d+$/.test(train)) return undefined;
  return Number(train) % 2 === 1 ? "odd" : "even";
}

export const sequence = (first: number, length: number): number[] => Array.from({ length }, (_, n) => first + n);

export const tokenNumbers = (section: Section): number[] => sequence(section.firstToken, section.tokens);

export const controlNumbers = (section: Section): number[] => sequence(section.even.emptyShows, section.tokens + 1);
