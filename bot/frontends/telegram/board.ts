import { type Api, InputFile } from "grammy";
import type { Board } from "../../conversation/board.js";
import { clip } from "../../formats/text.js";
import { isFinal, saysThat } from "./api.js";
import { LONGEST_CAPTION, type Outgoing } from "./outgoing.js";
import { parseRoomId } from "./rooms.js";
import { withoutPings } from "./text.js";

const captionOf = (text: string) => clip(withoutPings(text), LONGEST_CAPTION);

const unlessRefused = <T>(request: Promise<T>): Promise<T | undefined> =>
  request.catch((error) => (isFinal(error) ? undefined : Promise.reject(error)));

export const telegramBoard = (api: Api, outgoing: Outgoing): Board => ({
  async post(room, { picture, caption }) {
    const photo = new InputFile(picture.data, "panel.png");
    const request = { ...parseRoomId(room), photo, caption: captionOf(caption), disable_notification: true };
    return (await unlessRefused(api.raw.sendPhoto(request)))?.message_id.toString();
  },
  async edit(room, id, { picture, caption }) {
    const media = {
      type: "photo",
      media: new InputFile(picture.data, "panel.png"),
      caption: captionOf(caption),
    } as const;
    const edit = api.editMessageMedia(parseRoomId(room).chat_id, Number(id), media);
    return Boolean(
      await unlessRefused(edit.catch((error) => saysThat(error, /not modified/) || Promise.reject(error))),
    );
  },
  pin: async (room, id) =>
    Boolean(
      await unlessRefused(api.pinChatMessage(parseRoomId(room).chat_id, Number(id), { disable_notification: true })),
    ),
  unpin: (room, id) => unlessRefused(api.unpinChatMessage(parseRoomId(room).chat_id, Number(id))),
  tell: (room, message) => unlessRefused(outgoing.send(room, message)),
});
