import { parse } from "csv-parse/sync";
import { askerOf, conversation, fileOf } from "../../../cli/testing/conversation.js";
import { finishByTyping } from "../../../cli/testing/drilling.js";

export const drillFile = (id = "morning", arrives = "10:08") => `id: ${id}
railway: titu
title: A morning
briefing: One train.
posts: [impiegat]
start: "10:00"
timetable:
  - 21 from bucuresti on 2 to pitesti arrives ${arrives} departs 10:15
`;

export const codeIn = ({ text }) => /[A-Z2-9]{4}(-[A-Z2-9]{4}){2}/.exec(text)[0];

export const csvIn = ({ files }) =>
  parse(Buffer.from(files.find(({ name }) => name.endsWith(".csv")).data), { bom: true });

/** A chat in which boss has started the class "Titu A", and the given trainees have joined it. */
export async function school(trainees = ["ion", "mari"], options = {}) {
  const chat = await conversation(options);
  const code = codeIn(await chat.say("boss: /class new Titu A"));
  for (const name of trainees) await chat.play(`${name}: /class join ${code}`);
  const typed = (text) => ({ kind: "text", text });
  return Object.assign(chat, {
    code,
    /** In the room `dm-<name>`, which is private. */
    privately: (name, text) =>
      chat.send({ ...askerOf(name), room: { id: `terminal:dm-${name}`, private: true } }, typed(text)),
    asAdmin: (text, extra = {}) =>
      chat.send(
        { ...askerOf("admin"), sender: { ...askerOf("admin").sender, isAdmin: async () => true } },
        typed(text),
        extra,
      ),
    upload: (who, content = drillFile()) => chat.say(`${who}: /upload`, { files: [fileOf("drill.yaml", content)] }),
    /** Passes a drill in a room of the trainee's own, after the given mistakes. */
    async sit(name, drill, ...mistakes) {
      const say = (text) => chat.say(`#dm-${name} ${name}: ${text}`);
      await chat.play(`#dm-${name} ${name}: /drill ${drill} manual`);
      for (const mistake of mistakes) await say(mistake);
      await finishByTyping(chat.bot.store, `terminal:dm-${name}`, say);
    },
    /** What has come unasked since the last look, as `room: text`. */
    letters: () => chat.mail.splice(0).map(({ room, text }) => `${room}: ${text}`),
  });
}
