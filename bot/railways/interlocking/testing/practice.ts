import { conversation } from "../../../cli/testing/conversation.js";

export const TRAIN_21 = "21 from bucuresti to pitesti arrives 10:08 departs 10:15";

/** Free practice from 10:00 on a manual clock, in which ana holds `posts`. Gives the chat and the script's replies. */
export async function practise({ drill = "titu", posts = ["impiegat"], trains = [TRAIN_21] }, script) {
  const chat = await conversation();
  await chat.play(`ana: /drill ${drill} manual${drill.includes("start=") ? "" : " start=10:00"}`);
  await chat.play(posts.map((post) => `ana: /post ${post}`).join("\n"));
  await chat.play(trains.map((train) => `ana: /train ${train}`).join("\n"));
  const replies = await chat.play(script.replace(/^\s*\/(?!\/)/gm, "ana: /"));
  const texts = replies.map((reply) => [reply.text, ...reply.notices.map((notice) => notice.text)].join("\n"));
  return { chat, replies, last: texts.at(-1), all: texts.join("\n") };
}
