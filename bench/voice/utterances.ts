// What the benchmark says, written apart from the grammar. Numbers stay in digits, for espeak-ng to read its own way.
// Each line is `what is said = the typed command`; `a|b` is a choice and `{name}` a value drawn below.
import type { Language } from "../../bot/formats/languages.js";
import type { Random } from "../../core/random.js";

export interface Utterance {
  readonly drill: string;
  readonly said: string;
  readonly typed?: string;
}

const COMMANDS = {
  ro: {
    titu: `
      intrare {direction} {line} = /entry {direction} {line}
      intrare de la {direction} pe linia {ordinal} = /entry {direction} {line}
      intrare dinspre {direction} la linia {line} = /entry {direction} {line}
      ieșire spre {direction} de pe linia {ordinal} = /exit {direction} {line}
      ieșire {direction} linia {line} = /exit {direction} {line}
      despiedicare {direction} = /release {direction}
      pârghia|pârghie {lever} {throw} = /lever {lever} {throw}
      {throw} pârghia {lever} = /lever {lever} {throw}
      manivela {crank} {turn} = /crank {crank} {turn}
      bariera {barrier} {swing} = /barrier {barrier} {swing}
      {swing} bariera {barrier} = /barrier {barrier} {swing}
      semnal|semnalul {signal} {aspect} = /signal {signal} {aspect}
      așteaptă {minutes} minute = /wait {minutes}
      așteaptă până la ora {time} = /wait {time}
      trenul {train} de la București spre Pitești sosește {time} pleacă {later} = /train {train} from bucuresti to pitesti arrives {time} departs {later}
      {simple} = {simple}`,
    "liiva-saku": `
      cere trenul {train} numărul de control {control} = /ask {train} {control}
      acordă trenul {train} control {control} = /grant {train} {control}
      scoate jetonul = /withdraw
      înmânează {train} = /give {train}
      introdu jetonul = /insert`,
  },
  et: {
    titu: `
      sissesõit {direction} tee {line} = /entry {direction} {line}
      väljasõit {direction} teelt {line} = /exit {direction} {line}
      hoob {lever} {throw} = /lever {lever} {throw}
      vänt {crank} {turn} = /crank {crank} {turn}
      tõkkepuu {barrier} {swing} = /barrier {barrier} {swing}
      signaal {signal} {aspect} = /signal {signal} {aspect}`,
    "liiva-saku": `
      küsi rong {train} kontrollarv {control} = /ask {train} {control}
      küsi rong number {digits} minu kontrollarv {control} = /ask {train} {control}
      luba rong {train} kontrollarv {control} = /grant {train} {control}
      luba rongile {train} kontrollarv on {control} = /grant {train} {control}
      võta|võta_plaatsau = /withdraw
      anna|anna_rongile {train} = /give {train}
      pane|pane_plaatsau_aparaati = /insert
      aparaat = /apparatus
      oota {minutes} minutit = /wait {minutes}
      oota kuni {time} = /wait {time}
      Rong number {train} läks {station} jaama plaatsauaga number {token} kell {time} = /telegram Rong nr. {train} läks {station} jaama plaatsauaga nr. {token} kell {time}
      Rong number {train} siin plaatsauaga number {token} kell {time} = /telegram Rong nr. {train} siin plaatsauaga nr. {token} kell {time}
      telegramm Rong number {train} siin plaatsauaga number {token} kell {time} = /telegram Rong nr. {train} siin plaatsauaga nr. {token} kell {time}
      Kell {time} lubage saata rong number {train} rong number {control} saadava plaatsauaga = /telegram Kell {time} lubage saata r. nr. {train} r. nr. {control} saadava plaatsauaga
      {simple} = {simple}`,
  },
  en: {
    titu: `
      entry from {direction} on line {line} = /entry {direction} {line}
      exit to {direction} line {line} = /exit {direction} {line}
      release {direction} = /release {direction}
      lever {lever} {throw} = /lever {lever} {throw}
      crank {crank} {turn} = /crank {crank} {turn}
      {swing} the barrier {barrier} = /barrier {barrier} {swing}
      signal {signal} {aspect} = /signal {signal} {aspect}
      wait {minutes} minutes = /wait {minutes}
      {simple} = {simple}`,
    "liiva-saku": `
      ask train {train} control number {control} = /ask {train} {control}
      grant train {train} control {control} = /grant {train} {control}
      withdraw the token = /withdraw
      give {train} = /give {train}`,
  },
};

const WORDS = {
  ro: {
    throw: "răstoarnă normal",
    turn: "sus jos normal",
    swing: "închide deschide",
    aspect: "liber oprire",
    simple: "stare panou indiciu înapoi ajutor registru",
  },
  et: {
    throw: "ümber normaal",
    turn: "üles alla",
    swing: "sulge ava",
    aspect: "vaba stopp",
    simple: "seis skeem vihje tagasi abi raamat",
  },
  en: {
    throw: "reverse normal",
    turn: "up down normal",
    swing: "close open",
    aspect: "clear stop",
    simple: "status panel hint undo help register",
  },
};

/** Small talk, some of it with command words or numbers in it, and commands with a word that no grammar has. */
const OTHER_SPEECH = {
  ro: `Ce mai faci astăzi; Mergem la masă după tură; Am uitat cheile acasă; Mâine plouă toată ziua; Mulțumesc frumos; Cine a câștigat meciul aseară;
    Stai puțin că mă sună cineva; Trenul ăsta e mereu plin de navetiști; Am cumpărat trei kilograme de mere; Nu am semnal la telefon aici;
    Intrarea în bloc e pe partea cealaltă; Așteaptă-mă la colț cu mașina; Alo; Hai să bem o cafea; Copilul are doisprezece ani; Nu închide încă bariera;
    Intrare de la Craiova pe linia doi; Pârghia trei e cam ruginită; Poate mai târziu; Ne vedem luni la ora zece; Scoate câinele afară; Noapte bună; Ce frig e în cabină; Habar n-am`,
  et: `Kuidas sul täna läheb; Lähme pärast vahetust sööma; Unustasin võtmed koju; Homme sajab terve päeva; Suur aitäh; Kes eile mängu võitis;
    Oota natuke mul heliseb telefon; See rong on alati rahvast täis; Ostsin kolm kilo õunu; Siin ei ole üldse levi; Anna mulle palun suhkrut; Pane uks kinni;
    Halloo; Joome ühe kohvi; Laps on kaksteist aastat vana; Ära veel plaatsaua võta; Sissesõit Tartust teele kaks; Hoob kolm on natuke roostes;
    Võib-olla hiljem; Näeme esmaspäeval kell kümme; Võta vihmavari kaasa; Head ööd; Küll siin on külm; Pole aimugi`,
  en: `How are you today; Let us get lunch after the shift; I left my keys at home; It will rain all day tomorrow; Thanks a lot; Who won the match last night;
    Wait a second my phone is ringing; This train is always full; I bought three pounds of apples; There is no signal out here; Give me the sugar; Do not close the barrier yet;
    Entry from Oxford on line two; Lever three is a bit rusty; Maybe later; See you on Monday at ten; Good night; It is cold in here; No idea; Time for coffee`,
};

const ORDINALS = ["întâi", "a doua", "a treia", "a patra", "a cincea", "a șasea"];

function draw(language: Language, random: Random): Record<string, string | number> {
  const clock = (minutes: number) => `${Math.floor(minutes / 60) % 24}:${String(minutes % 60).padStart(2, "0")}`;
  const [line, minutes] = [random.between(1, 6), random.between(0, 24 * 60 - 1)];
  const train = random.between(1, random.pick([99, 99, 999, 9999]));
  const words = Object.entries(WORDS[language]).map(([name, list]) => [name, random.pick(list.split(" "))]);
  return {
    ...Object.fromEntries(words),
    direction: random.pick(["București", "Pitești", "Târgoviște"]),
    station: random.pick(["Liiva", "Saku"]),
    line,
    ordinal: ORDINALS[line - 1],
    lever: random.between(1, 13),
    crank: `P${random.between(1, 6)}`,
    barrier: `N${random.between(1, 3)}`,
    signal: random.pick([..."ABCDEF"]),
    minutes: random.between(2, 45),
    time: clock(minutes),
    later: clock(minutes + random.between(2, 20)),
    train,
    digits: [...String(train)].join(" "),
    control: random.between(1, 40),
    token: random.between(1, 30),
  };
}

/** One in eight is no command, and has no `typed`. */
export function utterances(language: Language, count: number, random: Random): Utterance[] {
  const lines = Object.entries(COMMANDS[language]).flatMap(([drill, text]) =>
    text
      .trim()
      .split("\n")
      .map((line) => [drill, ...line.trim().split(" = ")]),
  );
  const others = random.shuffle(OTHER_SPEECH[language].split(";"));
  return Array.from({ length: count }, (_, at) => {
    if (at % 8 === 7)
      return { drill: random.pick(["titu", "liiva-saku"]), said: others[(at >> 3) % others.length]?.trim() ?? "" };
    const [drill = "", said = "", typed = ""] = random.pick(lines);
    const values = draw(language, random);
    const fill = (text: string) => text.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
    const chosen = said.replace(/\S+\|\S+/g, (choice) => random.pick(choice.split("|")).replaceAll("_", " "));
    return { drill, said: fill(chosen), typed: fill(typed) };
  });
}
