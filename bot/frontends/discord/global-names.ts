/** The slash commands that people know from direct messages too. They fill the 100 global places, and keep them. */
export const GLOBAL_NAMES: ReadonlySet<string> = new Set(
  `semafor start help drill hint status panel skip rule post train wait undo end language entry exit release barrier
  lever crank signal apparatus ask grant refuse withdraw give insert telegram register write handover takeover
  alusta abi harjutus vihje seis skeem edasi reegel amet rong oota tagasi lopeta keel sissesoit valjasoit vabasta
  tokkepuu hoob vant signaal aparaat kusi luba keeldu vota anna pane telegramm raamat kirjuta uleandmine vastuvott
  quiz calc glossary audit upload progress handovers dispute note fault delay pause resume speed demo link join assign
  debrief replay results voice leave points shunt setback defect route locking aspect box cancel token`.split(/\s+/),
);
