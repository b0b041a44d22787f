import { expect, onTestFinished } from "vitest";
import { fold } from "../../../core/text.js";
import { openStore } from "../../store/store.js";
import { scratchFolder } from "../../store/testing/scratch.js";
import { createBot } from "../bot.js";

const FAKE_START = Date.UTC(2026, 11, 17, 8);

/**
 * The real bot on a scratch directory and a clock that only the test moves. `errors` collects what it logs as errors.
 * `pass(seconds)` moves the clock and sweeps. The rate limit is off unless `env` sets it.
 */
export async function startBot({ directory = scratchFolder(), clock = { now: FAKE_START }, env = {} } = {}) {
  const errors = [];
  const log = { warn() {}, error: (details, message) => errors.push(details.err ?? new Error(message)) };
  const now = () => clock.now;
  const store = await openStore(directory, { now, log });
  const bot = await createBot({ store, log, now, env: { SEMAFOR_RATE_LIMIT: "0", ...env } });
  let stopping: Promise<void> | undefined;
  const stop = () => {
    stopping ??= bot.close().then(() => store.close());
    return stopping;
  };
  onTestFinished(stop);
  async function pass(seconds) {
    clock.now += seconds * 1000;
    await bot.sweep();
    await store.outbox.idle();
  }
  return { ...bot, store, directory, clock, errors, pass, stop };
}

const LINE = /^(?:#(\S+) )?([^:]+): ?(.*)$/s;

export const askerOf = (name, room = "main") => ({
  room: { id: `terminal:${room}`, private: false },
  sender: { id: `terminal:${fold(name)}`, name },
});

export const fileOf = (name, content) => {
  const data = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const read = async (maxBytes) => (data.length > maxBytes ? Promise.reject(new RangeError("Too big.")) : data);
  return { name, size: data.length, read };
};

/** Talks to the bot as the terminal does. A secret is joined to the reply's `text`; `mail` is what came unasked. */
export async function conversation(options = {}) {
  const mail = [];
  const start = async (settings) => {
    const started = await startBot(settings);
    const send = async (room, message) => mail.push({ ...message, room: room.replace("terminal:", "") }) && "sent";
    started.connect("terminal", { send });
    return started;
  };
  let bot = await start(options);

  async function send(asker, input, extra = {}) {
    const reply = await bot.handle({ ...asker, input, ...extra });
    if (reply.delivery) bot.delivered(reply.delivery);
    await bot.store.outbox.idle();
    if (bot.errors.length > 0 && !options.expectErrors) throw bot.errors.shift();
    return { ...reply, publicText: reply.text, text: [reply.text, reply.secret?.text].filter(Boolean).join("\n") };
  }

  /** `line` is `[#room ]name: text`; `extra` adds to the incoming message, such as `{ files }`. */
  function say(line, extra = {}) {
    const [, room, name, text] = LINE.exec(line);
    return send(askerOf(name, room), { kind: "text", text }, extra);
  }

  /** `who` is `[#room ]name`. */
  function press(who, button) {
    const [, room, name] = LINE.exec(`${who}:`);
    return send(askerOf(name, room), { kind: "button", data: button.data });
  }

  async function restart() {
    await bot.stop();
    bot = await start({ ...options, directory: bot.directory, clock: bot.clock });
  }

  /**
   * Plays lines of `[#room ]name: text [=> outcome rule:id +notice -notice ~word]` and asserts each; the outcome is
   * `done` unless given. `a|b` is either, `//` is a comment, and `restart` restarts the bot. Gives the replies.
   */
  async function play(script) {
    const replies = [];
    for (const line of script.split("\n").map((text) => text.trim())) {
      if (line === "restart") await restart();
      if (line === "" || line === "restart" || line.startsWith("//")) continue;
      const [said, expectation = "done"] = line.split(/\s+=>\s+/);
      const reply = await say(said);
      const { outcome, rules, text, notices } = reply;
      expect(unmet(reply, expectation), `${line}\n${JSON.stringify({ outcome, rules, text, notices })}`).toEqual([]);
      replies.push(reply);
    }
    return replies;
  }

  return {
    say,
    press,
    send,
    play,
    restart,
    mail,
    pass: (seconds) => bot.pass(seconds),
    get bot() {
      return bot;
    },
  };
}

function unmet(reply, expectation) {
  const [outcome, ...terms] = expectation.split(/\s+/);
  const kinds = reply.notices.map((notice) => notice.kind);
  const words = reply.text.split(/[^\p{L}\p{N}]+/u);
  const holds = (term) => {
    if (term[0] === "+") return kinds.includes(term.slice(1));
    if (term[0] === "-") return !kinds.includes(term.slice(1));
    if (term[0] === "~") return words.includes(term.slice(1));
    return term.split("|").some((id) => reply.rules.some((rule) => rule === id || rule.startsWith(`${id}.`)));
  };
  return [...(outcome.split("|").includes(reply.outcome) ? [] : [outcome]), ...terms.filter((term) => !holds(term))];
}
