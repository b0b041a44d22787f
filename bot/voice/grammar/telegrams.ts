import type { Term } from "../../../core/drill/railway.js";
import { NONE, type Part, type Slot, TELEGRAM_FORMS } from "../../../core/phylax/telegrams/forms.js";
import { any, mark, maybe, type Pattern, sequence, unknownSpeech, written } from "../../../core/speech/pattern.js";
import type { Lexicon } from "./lexicon.js";

export interface Blanks {
  readonly stations: readonly Term[];
  /** Those who might sign. */
  readonly people: readonly string[];
}

/** What people say where §3 prescribes "läks" and "siin". */
const MOVEMENTS = ["läks", "siin", "väljus", "saabus", "lahkus", "jõudis", "kohal"];

/**
 * The telegram forms with any values in their blanks, and the usual slips in the two everyday ones. The marks spell out
 * what was said, slips and all, for the section's own check to judge. `estonian` is the lexicon of that language.
 */
export function telegramPattern(estonian: Lexicon, name: string, { stations, people }: Blanks): Pattern {
  const spelt = (text: string, said: Pattern = estonian.name(text)) => sequence(mark(name, ` ${text}`), said);
  const space = mark(name, " ");
  const number = sequence(space, estonian.number(name));
  const joined = (sign: string, said: Pattern) => sequence(mark(name, sign), said, estonian.rank(name));

  const blanks: Record<Slot, Pattern> = {
    train: any(number, spelt("dres"), spelt(NONE, estonian.phrases(["kriips"]))),
    serial: number,
    control: number,
    km: number,
    time: sequence(space, any(estonian.time(name), estonian.fullHour(name))),
    station: any(
      ...stations.map((term) =>
        spelt(term.name, any(...[term.name, ...(term.aliases ?? [])].map((form) => estonian.name(form)))),
      ),
    ),
    token: any(
      sequence(
        number,
        maybe(
          any(
            joined("/", any(written("/"), estonian.listed("speech-fraction"))),
            joined("–", any(written("–"), estonian.listed("speech-range"))),
          ),
        ),
      ),
      spelt("V"),
      spelt(NONE, estonian.phrases(["kriips"])),
    ),
    signature: maybe(any(...people.map((person) => spelt(person)), sequence(mark(name, " …"), unknownSpeech))),
  };

  function part(each: Part): Pattern {
    if ("slot" in each) return blanks[each.slot];
    const { word, also } = each;
    const bare = word.replace(/\P{L}/gu, "");
    // An abbreviation is written as it stands, and said in full or letter by letter.
    const isShort = !/[aeiouõäöü]/i.test(bare);
    const said = isShort
      ? [written(bare), sequence(...[...bare].map((letter) => estonian.letter(letter)))]
      : [estonian.name(bare)];
    const pattern = spelt(word, any(...said, estonian.phrases(also)));
    return bare.toLowerCase() === "nr" ? maybe(pattern) : pattern;
  }

  const numberSign = part({ word: "nr.", also: ["number"] });
  const slips = sequence(
    spelt("Rong"),
    numberSign,
    blanks.train,
    any(...MOVEMENTS.map((word) => spelt(word))),
    maybe(blanks.station, maybe(any(spelt("jaama"), spelt("jaamast")))),
    maybe(spelt("plaatsauaga"), maybe(numberSign, blanks.token)),
    maybe(maybe(spelt("kell")), blanks.time),
  );
  return any(...TELEGRAM_FORMS.map((form) => sequence(...form.parts.map(part))), slips);
}
