import { randomUUID } from "node:crypto";
import { type APIMessage, MessageFlags, type REST, Routes } from "discord.js";
import type { Board, Poster } from "../../conversation/board.js";
import { plain } from "../shared/messages.js";
import { isFinal } from "./api.js";
import { channelOf } from "./incoming.js";
import { type Outgoing, partsOf } from "./outgoing.js";

/** One message, however long the caption. Its list of attachments also drops the picture that it had before. */
function requestFor({ picture, caption }: Poster, flags: number) {
  const parts = partsOf({ ...plain("en", caption), files: [picture] });
  const [first, last] = [parts[0], parts.at(-1)];
  return { body: { ...last?.body, content: first?.body.content, flags }, files: last?.files };
}

const succeeds = (request: Promise<unknown>): Promise<boolean> =>
  request.then(
    () => true,
    (error) => (isFinal(error) ? false : Promise.reject(error)),
  );

export const discordBoard = (rest: REST, outgoing: Outgoing): Board => ({
  async post(room, poster) {
    const quietly = MessageFlags.SuppressEmbeds | MessageFlags.SuppressNotifications;
    const posted = rest.post(Routes.channelMessages(channelOf(room)), requestFor(poster, quietly));
    return (await succeeds(posted)) ? ((await posted) as APIMessage).id : undefined;
  },
  edit: (room, id, poster) =>
    succeeds(rest.patch(Routes.channelMessage(channelOf(room), id), requestFor(poster, MessageFlags.SuppressEmbeds))),
  pin: (room, id) => succeeds(rest.put(Routes.channelMessagesPin(channelOf(room), id))),
  unpin: (room, id) => succeeds(rest.delete(Routes.channelMessagesPin(channelOf(room), id))),
  tell: (room, message) => succeeds(outgoing.send(channelOf(room), message, randomUUID())),
});
