import { randomInt } from "node:crypto";
import type { Instant, Member } from "../../../core/drill/state.js";
import { digest } from "../../store/format.js";

export const CLASS_LIMITS = { trainees: 200, instructors: 10, perPerson: 10, homework: 40, uploads: 60, name: 60 };

export interface Classmate extends Member {
  /** Never given twice in a class, so it names one person whatever they are called. */
  readonly number: number;
  readonly joinedAt: Instant;
  /** The instructors also see the results from before they joined. */
  readonly sharesEarlier?: boolean;
  readonly instructs?: boolean;
}

export interface Homework {
  readonly name: string;
  readonly seed?: number;
  /** The drill's own posts, one of which the trainee must work. */
  readonly posts?: readonly string[] | undefined;
  readonly exam: boolean;
  /** The trainee must write the register. */
  readonly ownBook: boolean;
  readonly due: Instant;
  /** Missing once the reminder is sent, or where there was no time for one. */
  readonly remindAt?: Instant | undefined;
  /** The due date has come, and the instructors have been told. */
  readonly closed?: boolean;
}

/** An instructor's drill or station that is open to the class. */
export interface ClassUpload {
  readonly name: string;
  readonly owner: string;
  /** Missing once it is withdrawn. */
  readonly upload?: string | undefined;
  /** Every upload that has had this name, since results of each count. */
  readonly versions: readonly string[];
}

export interface TrainingClass {
  readonly id: string;
  readonly name: string;
  /** The part of the join code that can be replaced. */
  readonly secret: string;
  readonly owner: string;
  readonly timeZone: string;
  /** The instructors too. */
  readonly members: readonly Classmate[];
  readonly lastNumber: number;
  /** Digests of the ids of people who were removed under the present code. */
  readonly barred: readonly string[];
  readonly homework: readonly Homework[];
  readonly uploads: readonly ClassUpload[];
}

export const traineesOf = ({ members }: TrainingClass): Classmate[] => members.filter(({ instructs }) => !instructs);

export const instructorsOf = ({ members }: TrainingClass): Classmate[] => members.filter(({ instructs }) => instructs);

export const classmate = ({ members }: TrainingClass, person: string): Classmate | undefined =>
  members.find(({ id }) => id === person);

export const instructs = (group: TrainingClass, person: string): boolean =>
  classmate(group, person)?.instructs ?? false;

export const withMember = (group: TrainingClass, person: string, changes: Partial<Classmate>): TrainingClass => ({
  ...group,
  members: group.members.map((member) => (member.id === person ? { ...member, ...changes } : member)),
});

/** The class passes to its longest-serving instructor when its owner goes, and ends with its last instructor. */
export function without(group: TrainingClass, person: string): TrainingClass | undefined {
  if (!classmate(group, person)) return group;
  const members = group.members.filter(({ id }) => id !== person);
  const owner = group.owner === person ? members.find((member) => member.instructs)?.id : group.owner;
  if (owner === undefined) return undefined;
  const uploads = group.uploads.map((upload) => (upload.owner === person ? { ...upload, owner } : upload));
  return { ...group, members, owner, uploads };
}

export const barOf = (group: TrainingClass, person: string): string => digest(`${group.secret}/${person}`, 16);

/** No letter that could be taken for a digit. Four of these are nearly 20 bits. */
const ALPHABET = "ABCDEFGHJKMNPQRSTVWXYZ23456789";

export const codeGroup = (): string =>
  Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");

export const newSecret = (): string => `${codeGroup()}-${codeGroup()}`;

export const codeOf = ({ id, secret }: TrainingClass): string => `${id}-${secret}`;

/** Reads a code however it is spaced and cased, also from the end of a pasted link. */
export function parseCode(typed: string): { id: string; secret: string } | undefined {
  const code = typed.replace(/^.*class-/is, "").replace(/[^\p{L}\p{N}]/gu, "");
  const [id, ...secret] = code.toUpperCase().match(/.{4}/g) ?? [];
  return id && code.length === 12 ? { id, secret: secret.join("-") } : undefined;
}
