import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { LedgerChange, Services } from "../../conversation/context.js";
import { letterTo } from "../../conversation/ledgers.js";
import { type Language, languageOfLocale } from "../../formats/languages.js";
import { writeMoment } from "../../language/moments/write.js";
import type { Delivery } from "../../store/port.js";
import { type Classmate, type Homework, instructorsOf, type TrainingClass } from "./class.js";
import { handedIn, homeworkTitle, standingsOf, startOf } from "./marks.js";

/** Where a letter goes, and how it is read there. */
export interface Addressee {
  readonly language: Language;
  readonly zone: string;
  /** Nobody else reads it, so it may speak of the reader's marks. */
  readonly alone: boolean;
}

/** One letter for each room: a member's private chat if they have used one, else the room in which they joined. */
export async function lettersTo(
  services: Services,
  group: TrainingClass,
  members: readonly Classmate[],
  write: (addressee: Addressee) => Answer,
  except?: string,
): Promise<Delivery[]> {
  const letters = new Map<string, Delivery>();
  for (const member of members) {
    const profile = await services.store.people.get(member.id);
    const room = profile?.privateRoom ?? member.room;
    if (letters.has(room) || room === except) continue;
    const record = await services.store.rooms.get(room);
    const alone = room === profile?.privateRoom;
    const chosen = alone ? (profile?.language ?? record?.language) : (record?.language ?? profile?.language);
    const language = chosen ?? languageOfLocale(member.language) ?? "en";
    const answer = write({ language, alone, zone: record?.timeZone ?? group.timeZone });
    letters.set(room, await letterTo(services, room, answer, { language }));
  }
  return [...letters.values()];
}

/** Tells of a piece of homework, with the way to start it. In a shared room it names nobody. */
export const homeworkLetter =
  ({ catalogue }: Services, group: TrainingClass, homework: Homework, key: string) =>
  ({ language, zone, alone }: Addressee): Answer => {
    const action = startOf(homework);
    const values = { title: homeworkTitle(catalogue, homework, language), class: group.name };
    const lines: Value[] = [
      phrase(key, { ...values, due: writeMoment(homework.due, zone, language) }),
      alone
        ? phrase("homework-start", { command: command(action) })
        : phrase("homework-start-shared", { command: command(action), list: command({ verb: "homework" }) }),
    ];
    // A room has one drill, so in a shared one a button would have the class fight over it.
    return { lines, suggestions: alone ? [{ label: phrase("homework-button-start"), action }] : [] };
  };

export function nextDeadline({ homework }: TrainingClass): number | undefined {
  const deadlines = homework.flatMap(({ closed, remindAt, due }) => (closed ? [] : [remindAt ?? due]));
  return deadlines.length > 0 ? Math.min(...deadlines) : undefined;
}

/** Reminds those who owe homework, and tells the instructors when it falls due. */
export async function meetDeadlines(services: Services, group: TrainingClass): Promise<LedgerChange<TrainingClass>> {
  const now = services.now();
  const standings = await standingsOf(services, group);
  const deliveries: Delivery[] = [];
  const homework: Homework[] = [];
  for (const piece of group.homework) {
    if (piece.closed || (piece.remindAt ?? piece.due) > now) {
      homework.push(piece);
      continue;
    }
    const closed = piece.due <= now;
    const owing = standings.filter((standing) => !handedIn(group, piece, standing)).map(({ member }) => member);
    if (piece.remindAt !== undefined) {
      // After an outage the reminder may be later than the due date, and then says so.
      const letter = homeworkLetter(services, group, piece, closed ? "homework-overdue" : "homework-reminder");
      deliveries.push(...(await lettersTo(services, group, owing, letter)));
    }
    const summary = ({ language, alone }: Addressee): Answer => ({
      lines: [
        phrase("homework-fell-due", { title: homeworkTitle(services.catalogue, piece, language), class: group.name }),
        ...(alone ? [phrase("homework-count", { done: standings.length - owing.length, all: standings.length })] : []),
        phrase("homework-see", { command: command({ verb: "homework" }) }),
      ],
    });
    if (closed) deliveries.push(...(await lettersTo(services, group, instructorsOf(group), summary)));
    homework.push({ ...piece, remindAt: undefined, closed });
  }
  return { state: { ...group, homework }, deliveries };
}
