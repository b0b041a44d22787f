// The prescribed wording of train telegrams. It is Estonian whatever language the operators read.

/**
 * What a blank holds. A `token` is one number, a banker's fraction (4/3), a range (4–8) or V for an exchange plate.
 * Where §6 asks for a last train and there has been none, its `train` and `token` are a dash, or 0 when spoken.
 */
export type Slot = "train" | "station" | "token" | "time" | "serial" | "control" | "km" | "signature";

/** A fixed word as printed, with its punctuation and the other ways to write it, or a blank. */
export type Part = { readonly word: string; readonly also: readonly string[] } | { readonly slot: Slot };

export interface Form<Id extends string = FormId> {
  readonly id: Id;
  readonly rule: string;
  /** The wording, with each blank as `{slot}`. */
  readonly template: string;
  readonly parts: readonly Part[];
  /** The instruction leaves this wording to a book that we lack. */
  readonly reconstructed: boolean;
}

type Spellings = Readonly<Record<string, readonly string[]>>;

const ABBREVIATIONS: Spellings = { "nr.": ["number"], "r.": ["rong", "rongi"], km: ["kilomeetril", "kilomeetrile"] };

function form<const Id extends string>(
  id: Id,
  rule: string,
  template: string,
  { spellings = {}, reconstructed = false }: { spellings?: Spellings; reconstructed?: boolean } = {},
): Form<Id> {
  const parts = template.split(" ").map((word): Part => {
    const slot = /^\{(\w+)\}/.exec(word)?.[1];
    return slot ? { slot: slot as Slot } : { word, also: spellings[word] ?? ABBREVIATIONS[word.toLowerCase()] ?? [] };
  });
  return { id, rule, template, parts, reconstructed };
}

const HEADING = "Nr. {serial} kell {time} {station} jaamaülemale.";

export const TELEGRAM_FORMS = [
  form("departure", "phylax:3", "Rong nr. {train} läks {station} jaama plaatsauaga nr. {token} kell {time}"),
  form("arrival", "phylax:3", "Rong nr. {train} siin plaatsauaga nr. {token} kell {time}"),
  form("hand-on", "phylax:4.5", "Kell {time} lubage saata r. nr. {train} r. nr. {train} saadava plaatsauaga"),
  form(
    "suspend",
    "phylax:6",
    `${HEADING} Sulen {station} ja {station} jaamade vahel plaatsauaparaatide tegevuse; viimasena minult väljunud r. nr. {train} plaatsauaga nr. {token} ja saabunud r. nr. {train} plaatsauaga nr. {token} minu kontrollarv {control} teostada rongide liikumist kirjalike teelubadega. {signature}`,
  ),
  form(
    "suspend-reply",
    "phylax:6",
    `${HEADING} Viimane saabunud rong nr. {train} plaatsauaga nr. {token} ja väljunud rong nr. {train} plaatsauaga nr. {token} minu kontrollarv {control}, rongide liikumist teostame kirjalike teelubadega. {signature}`,
  ),
  form(
    "resume",
    "phylax:6",
    `${HEADING} Viimasena minu jaama kirjaliku loaga saabunud r. nr. {train} väljunud r. nr. {train} Alustada rongide saatmist plaatsauadega. {signature}`,
  ),
  form(
    "resume-reply",
    "phylax:6",
    `${HEADING} Viimasena minu jaamast kirjaliku teeloaga väljunud r. nr. {train} saabunud r. nr. {train} rongide liikumist teostame plaatsauadega. {signature}`,
  ),
  form(
    "divided",
    "phylax:7",
    "R. nr. {train} jäeti osa {km} km esimene pool saabus kell {time} Plaatsauaparaadi tegevus katkestatud, veduri saatmine mahajäänud rongi osa äratoomiseks teostub kirjaliku teeloaga.",
    { spellings: { "teeloaga.": ["teeloga"], Plaatsauaparaadi: ["plaatsaua aparadi"] } },
  ),
  form(
    "restored",
    "phylax:7",
    "Nr. {serial} kell {time} plaatsau aparaati lastud, rongide liikumine teostub plaatsauadega. {signature}",
    { spellings: { plaatsau: ["plaatsaua"], aparaati: ["aparadi"] } },
  ),
  form("written-departure", "phylax:6", "Rong nr. {train} läks {station} jaama kirjaliku teeloaga kell {time}", {
    reconstructed: true,
  }),
  form("written-arrival", "phylax:6", "Rong nr. {train} siin kirjaliku teeloaga kell {time}", { reconstructed: true }),
] as const;

export type FormId = (typeof TELEGRAM_FORMS)[number]["id"];

export const FORMS = Object.fromEntries(TELEGRAM_FORMS.map((each) => [each.id, each])) as Record<FormId, Form>;

/** Stands for a train or token where there has been none. */
export const NONE = "—";

export const BLANK = "___";

/** The form with its blanks filled in order. Those without a value stay blank. */
export function fillForm({ template }: Form, values: readonly string[] = []): string {
  let next = 0;
  return template.replace(/\{\w+\}/g, () => values[next++] ?? BLANK);
}

/** The usual reasons for refusing, as they go over the wire. An operator may give any other. */
export const REFUSALS = {
  numbers: "kontrollarvud ei ühtu",
  occupied: "jaamadevahe ei ole vaba",
  station: "jaamas ei ole vaba teed",
  telegram: "telegramm on vigane",
} as const;
