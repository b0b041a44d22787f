import { LRUCache } from "lru-cache";
import type { Drill } from "../../../core/drill/state.js";
import { command } from "../../../core/phrase.js";
import type { Board, Poster } from "../../conversation/board.js";
import type { Context, Services } from "../../conversation/context.js";
import { contextOf } from "../../conversation/pipeline.js";
import { receive } from "../../conversation/received.js";
import { actionOf } from "../../language/commands/write.js";
import type { PinnedPanel } from "../../store/documents.js";

/** The whole room sees the panel, so it is drawn for someone who holds no post and knows no secret. */
const ONLOOKER = { id: "onlooker", name: "" };

/** Keeps each room's pinned panel true to its drill. The caller takes one room's refreshes in turn. */
export class LivePanels {
  readonly #shown = new LRUCache<string, Drill>({ max: 1000 });

  constructor(private readonly services: Services) {}

  async has(room: string): Promise<boolean> {
    return (await this.services.store.rooms.get(room))?.panel !== undefined;
  }

  async refresh(room: string, board: Board): Promise<void> {
    const received = await receive(this.services, { room: { id: room, private: false }, sender: ONLOOKER });
    const { language, message, retired } = received.record.panel ?? {};
    if (retired) {
      await board.unpin(room, retired);
      await this.#change(room, (panel) => (panel.retired === retired ? { ...panel, retired: undefined } : panel));
    }
    const { live } = received;
    if (!language || !live || (message && this.#shown.get(room) === live.drill)) return;
    const context = contextOf(this.services, received).with({ language });
    const poster = await draw(context);
    if (!poster) return;
    if (!message) await this.#post(context, board, poster);
    else if (!(await board.edit(room, message, poster))) {
      // Deleting the message is one way to switch it off.
      await this.#change(room, (panel) => (panel.message === message ? {} : panel));
    }
    this.#shown.set(room, live.drill);
  }

  async #post({ room: { id: room }, composer }: Context, board: Board, poster: Poster): Promise<void> {
    const again = { command: command(actionOf("panel", { showing: "live" })) };
    const tell = (key: string) => board.tell(room, composer.reply({ lines: [{ key, values: again }] }));
    const message = await board.post(room, poster);
    if (!message) {
      await this.#change(room, () => ({}));
      return void (await tell("live-panel-no-pictures"));
    }
    // It may have been switched off meanwhile.
    await this.#change(room, (panel) => (panel.language ? { ...panel, message } : { retired: message }));
    if (!(await board.pin(room, message))) await tell("live-panel-not-pinned");
  }

  async #change(room: string, change: (panel: PinnedPanel) => PinnedPanel): Promise<void> {
    await this.services.store.rooms.amend(room, (record) => {
      const panel = change(record.panel ?? {});
      return { ...record, panel: panel.language || panel.retired ? panel : undefined };
    });
  }
}

async function draw(context: Context): Promise<Poster | undefined> {
  const answer = await context.rowOf("panel")?.run?.({}, context);
  const picture = answer?.files?.find(({ kind }) => kind === "picture");
  if (!answer || !picture) return undefined;
  return { picture, caption: "lines" in answer ? answer.lines.map(context.speaker.say).join("\n") : answer.text };
}
