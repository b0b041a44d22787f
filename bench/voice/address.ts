// How often a call finds the address that opens an utterance, and how often it finds one that is not there.
//   npx tsx bench/voice/address.ts [folder of labelled clips, none of which addresses the bot]
import { readClips } from "../../bot/cli/clips.js";
import { catalogue, table } from "../../bot/cli/features.js";
import { decodeAudio } from "../../bot/formats/audio/decode.js";
import { RATE, type Sound } from "../../bot/formats/audio/sound.js";
import type { Language } from "../../bot/formats/languages.js";
import { audienceOf } from "../../bot/voice/call/address.js";
import { OPENING_MS } from "../../bot/voice/call/cutter.js";
import { Spotter } from "../../bot/voice/call/spotter.js";
import { settingOf } from "../../bot/voice/grammar/room.js";
import { MAX_BYTES } from "../../bot/voice/limits.js";
import { pickSpeaker, SPEAKERS, say, throughOpus, withNoise } from "../../bot/voice/testing/synthetic-voices.js";
import { seeded } from "../../core/random.js";

const SPEAKERS_EACH = 3;
const DRILLS = { ro: "titu", et: "liiva-saku", en: "titu" };

/** By whom they address: the bot, a post, or nobody. */
const SENTENCES: Record<Language, Record<string, string[]>> = {
  ro: {
    bot: ["Semafor, ce am de făcut", "Semafor, manivela P2 jos"],
    acar1: ["Cabina unu, aici impiegatul, despiedicare"],
    acar2: ["Acarul doi, ieșire spre Târgoviște"],
    nobody: ["Semnalul B nu se vede", "Să mai facem o pauză", "Cam pe la unu plecăm", "Deschide tu bariera"],
  },
  et: {
    bot: ["Semafor, oota viis minutit", "Semafor, vihje"],
    saku: ["Saku, siin Liiva, luba rong kaks"],
    liiva: ["Liiva, küsi rong seitse"],
    nobody: ["See ma arvan küll", "Saaks juba koju", "Liiga vara on veel", "Võta sina plaatsau"],
  },
  en: {
    bot: ["Semaphore, wait five minutes", "Hey Semaphore, what is next"],
    acar1: ["Cabin one, entry from Pitești"],
    impiegat: ["Duty officer, status"],
    nobody: ["Send me the form", "Coming in a minute", "Do you take sugar", "Reverse lever three"],
  },
};

const spotter = new Spotter(process.env);
const rows: Record<string, Record<"utterances" | "right" | "missed" | "wrong, doubtful" | "wrong, sure", number>> = {};

async function judge(name: string, sound: Sound, language: Language, drill: string, expected: string) {
  const audience = audienceOf({ ...settingOf(table, catalogue.railway(drill), ["Ana", "Mari"], []), language });
  const address = await spotter.spot(sound.subarray(0, (OPENING_MS / 1000) * RATE), audience);
  const named = address?.kind === "name" ? address : undefined;
  const found = named ? (named.post ?? "bot") : "nobody";
  rows[name] ??= { utterances: 0, right: 0, missed: 0, "wrong, doubtful": 0, "wrong, sure": 0 };
  rows[name].utterances++;
  rows[name][found === expected ? "right" : !named ? "missed" : named.sure ? "wrong, sure" : "wrong, doubtful"]++;
}

const random = seeded(1);
for (const [language, byAddress] of Object.entries(SENTENCES) as [Language, Record<string, string[]>][]) {
  for (const [expected, sentences] of Object.entries(byAddress)) {
    for (const text of sentences.flatMap((sentence) => Array<string>(SPEAKERS_EACH).fill(sentence))) {
      const clean = await say(text, language, pickSpeaker(SPEAKERS.measuring, random));
      const sound = await throughOpus(withNoise(clean, 25, random), 32_000);
      const name = expected === "nobody" ? "synthetic, no address" : "synthetic, addressed";
      await judge(name, sound, language, DRILLS[language], expected);
    }
  }
}
const [, , folder] = process.argv;
for (const { audio, language, drill } of folder ? await readClips(folder, "en") : []) {
  await judge("clips, no address", await decodeAudio(await audio.read(MAX_BYTES)), language, drill, "nobody");
}
console.table(rows);
