import type { Instant } from "../../core/drill/state.js";
import type { Catalogue } from "./catalogue/catalogue.js";
import type { Reply } from "./port.js";
import type { Answer, Args, Command } from "./command.js";
import type { CommandTable } from "../language/commands/table.js";
import type { Store } from "../store/port.js";
import type { Buttons } from "./buttons/buttons.js";
import type { Desk } from "./call.js";
import type { Drills } from "./drills.js";

export interface Log {
  warn(details: object, message: string): void;
  error(details: object, message: string): void;
}

/** A command that changes a drill gives a finished reply, because the reply is saved with the change. */
export type Response = Answer | Reply;

export type Row = Command<Args, Desk, Response>;

/** Like `defineCommand`, for a row that works on the drill itself and so needs the whole desk. */
export const deskCommand = <A>(row: Command<A, Desk, Response>): Row => row as unknown as Row;

/** The parts of one running bot. */
export interface Services {
  readonly store: Store;
  readonly drills: Drills;
  readonly catalogue: Catalogue;
  readonly table: CommandTable<Row>;
  readonly buttons: Buttons;
  readonly log: Log;
  now(): Instant;
}
