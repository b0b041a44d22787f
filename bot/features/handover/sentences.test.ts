import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";

test.each([
  ["show the notes", "/notes"],
  ["which notes are open?", "/notes"],
  ["arată-mi notele", "/notes"],
  ["näita lahtisi märkusi", "/notes"],
  ["close note 1", "/resolve 1"],
  ["nota 1 este rezolvată", "/resolve 1"],
  ["sulge märkus 1", "/resolve 1"],
  ["give me the shift report", "/report"],
  ["arată raportul de tură", "/report"],
  ["näita vahetuse aruannet", "/report"],
  ["item 2 is wrong", "/dispute item 2 is wrong"],
  ["punctul 2 e greșit", "/dispute punctul 2 e greșit"],
  ["punkt 2 on vale", "/dispute punkt 2 on vale"],
  ["take over Saku from the computer", "/takeover saku"],
  ["hand over to Ion Popescu", "/handover Ion Popescu"],
  ["predau serviciul lui Ion Popescu", "/handover Ion Popescu"],
  ["hand over to Ion", "/handover Ion"],
])("“%s” is %s", async (sentence, command) => {
  const chat = await conversation();
  await chat.play("ana: /drill shift-token manual\nIon Ionescu: /post saku");
  expect((await chat.say(`ana: ${sentence}`)).understood).toEqual([command]);
});
