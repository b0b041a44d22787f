import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { forTheLog } from "../shared/front-end.js";
import { eventually } from "../shared/testing/eventually.js";
import { gate, note, SECRET } from "../shared/testing/scripted-chat.js";
import { pause } from "../shared/waiting.js";
import { checkDiscord } from "./check.js";
import { prepareDiscord, runDiscord } from "./testing/scripted.js";

describe("starting", () => {
  test.each(["wrong.token", "not a\ntoken"])("the token %j gives one line with the remedy", async (token) => {
    const { start } = await prepareDiscord();
    await expect(start({ token })).rejects.toThrow(/^Discord refused DISCORD_TOKEN: reset the token[^\n]+$/);
  });

  test("an unreachable service is tried again, or given up on request", async () => {
    const { discord, start, lines } = await prepareDiscord();
    discord.goDown();
    await expect(start({ signal: AbortSignal.timeout(50) })).rejects.toThrow();
    lines.length = 0;
    const starting = start();
    await eventually(() => expect(lines.join()).toContain("cannot be reached"));
    discord.comeBack();
    expect((await starting).isHealthy()).toBe(true);
  });

  test("an intent that the portal has not allowed is dropped, with one line", async () => {
    const { discord, start, lines } = await prepareDiscord();
    await start({ messageContent: true });
    expect(lines.filter((line) => JSON.parse(line).level >= 40)).toEqual([
      expect.stringContaining("switch on Message Content Intent"),
    ]);
    discord.dm("ana").type("ana", "status");
    expect((await discord.dm("ana").next()).text).toBe("status");
  });
});

describe("the gateway", () => {
  test.each(["drop", "goQuiet"])(
    "after %s the session resumes, and what was said meanwhile is answered once",
    async (mishap) => {
      const { discord, chat, front } = await runDiscord({ heartbeatMs: 300 });
      const room = discord.dm("ana");
      discord.gateway[mishap]();
      room.type("ana", "status");
      await room.next();
      await eventually(() => expect(front.isHealthy()).toBe(true));
      expect([discord.gateway.identifies, chat.heard.length]).toEqual([1, 1]);
    },
  );

  test("a client that stays silently offline is unhealthy, still sends alerts, and is replaced", async () => {
    const { discord, chat, start } = await prepareDiscord({ heartbeatMs: 300 });
    const front = await start({ patienceMs: 2000 });
    const room = discord.channel();
    discord.gateway.ignoresResumes = true;
    discord.gateway.drop();
    await eventually(() => expect(front.isHealthy()).toBe(false));
    expect(await chat.transport.send(room.id, note("Alert"), "k")).toBe("sent");
    await eventually(() => expect([front.isHealthy(), discord.gateway.connections]).toEqual([true, 1]));
    room.type("ana", "@Semafor status");
    await eventually(() => expect(room.shown.map(({ text }) => text)).toEqual(["Alert", "status"]));
  });

  test("a token that is reset later gives one line, and the bot stays unhealthy", async () => {
    const { discord, front, lines } = await runDiscord();
    discord.token = "another";
    discord.gateway.drop(4004);
    await eventually(() => expect(lines.filter((line) => line.includes("refused DISCORD_TOKEN"))).toHaveLength(1));
    expect(front.isHealthy()).toBe(false);
  });

  test("stopping answers the command in hand and closes the connection", async () => {
    const { discord, chat, front } = await runDiscord();
    const slow = gate();
    chat.script = () => slow.opened.then(() => ({ text: "Done", delivery: "L" }));
    discord.dm("ana").type("ana", "status");
    await eventually(() => expect(chat.heard).toHaveLength(1));
    const stopped = front.stop();
    await eventually(() => expect(discord.gateway.lastCloseCode).toBe(1000));
    slow.open();
    await stopped;
    expect(chat.deliveries.delivered).toEqual(["L"]);
  });

  test("a bot stopped in an outage does not come back", async () => {
    const { discord, front } = await runDiscord();
    discord.goDown();
    await eventually(() => expect(front.isHealthy()).toBe(false));
    await front.stop();
    discord.comeBack();
    // discord.js would try again after half a second.
    await pause(1200);
    expect(discord.gateway.connections).toBe(0);
  });
});

describe("sending", () => {
  test.each([429, 502, "drop", "lose"])("a reply that meets %s is shown once", async (fault) => {
    const { discord, chat } = await runDiscord();
    chat.script = ({ id }) => ({ text: "Done", delivery: id });
    const room = discord.channel();
    discord.fail(/channels/, { with: fault, retryAfter: 0.1 });
    discord.fail(/callback/, { with: fault, retryAfter: 0.1 });
    room.type("ana", "@Semafor status");
    room.tell("ana", "status");
    await eventually(() => expect(chat.deliveries.delivered).toHaveLength(2));
    expect(room.shown).toHaveLength(2);
  });

  test("a lasting fault leaves the reply to the outbox, whose retries show it once; no log holds a token", async () => {
    const { discord, chat, lines } = await runDiscord();
    chat.script = () => ({ text: "Done", delivery: "L" });
    const room = discord.channel();
    discord.fail(/POST/, { with: 503, times: 99 });
    room.tell("ana", "status");
    await eventually(() => expect(chat.deliveries.undelivered).toEqual(["L"]));
    const error = await chat.transport.send(room.id, note("Done"), "L").catch((error) => error);
    expect(error).toBeInstanceOf(Error);
    discord.comeBack();
    for (const _ of [1, 2]) expect(await chat.transport.send(room.id, note("Done"), "L")).toBe("sent");
    expect(room.shown).toHaveLength(1);
    for (const token of [discord.token, "interaction-token"])
      expect(inspect([error, lines], { depth: 9 })).not.toContain(token);
  });

  test.each([
    ["too late to acknowledge", false],
    ["past its 15 minutes", true],
  ])("an interaction %s is answered in the channel, without its secret", async (_, acknowledged) => {
    const { discord, chat } = await runDiscord();
    const ready = gate();
    chat.script = () => ready.opened.then(() => ({ text: "Drawn", secret: SECRET }));
    const room = discord.channel();
    const interaction = room.tell("ana", "withdraw");
    if (acknowledged) await interaction.acknowledged;
    interaction.createdAt -= 16 * 60_000;
    ready.open();
    expect(await room.next()).toMatchObject({
      text: "Drawn\nana, this is for your eyes alone: press the button.",
      buttons: [{ label: "Show" }],
    });
  });

  test("a slow room keeps its order and holds up no other", async () => {
    const { discord, chat } = await runDiscord();
    const slow = gate();
    chat.script = async ({ input: { text } }) => (text === "slow" ? slow.opened.then(() => ({ text })) : { text });
    const [first, second] = [discord.dm("ana"), discord.dm("ion")];
    first.type("ana", "slow");
    first.type("ana", "after");
    second.type("ion", "quick");
    await second.next();
    slow.open();
    expect([(await first.next()).text, (await first.next()).text]).toEqual(["slow", "after"]);
  });

  test("an archived thread is reopened by an alert; a closed, locked or deleted room is gone", async () => {
    const { discord, chat } = await runDiscord();
    const channel = discord.channel();
    const [archived, locked, forbidden] = [1, 2, 3].map(() => channel.openThread());
    archived.channel.thread_metadata.archived = true;
    locked.channel.thread_metadata.locked = true;
    forbidden.denied.add("SendMessagesInThreads");
    channel.removeBot();
    const rooms = [archived.id, locked.id, forbidden.id, channel.id, "discord:910000000000009999"];
    expect(await Promise.all(rooms.map((room) => chat.transport.send(room, note("Alert"), "k")))).toEqual([
      "sent",
      "gone",
      "gone",
      "gone",
      "gone",
    ]);
  });
});

describe("checkDiscord", () => {
  const check = async (options) =>
    (await checkDiscord(options)).map(({ ok, says }) => ({ ok, text: forTheLog.say(says) }));

  test("passes a good set-up and gives the invite link, without opening the gateway", async () => {
    const { discord } = await prepareDiscord({ messageContent: true });
    const checks = await check(discord.options);
    expect(checks.filter(({ ok }) => !ok)).toEqual([]);
    expect(checks.at(-1).text).toContain(
      `client_id=${discord.me.id}&scope=bot+applications.commands&permissions=2322443439016960`,
    );
    expect(discord.gateway.identifies).toBe(0);
  });

  test("remarks on what a call lacks, which is no fault", async () => {
    const { discord } = await prepareDiscord();
    discord.permissions &= ~(1n << 20n);
    expect((await check(discord.options)).filter(({ text }) => /call/i.test(text))).toEqual([
      { ok: true, text: expect.stringContaining("library loads") },
      { ok: undefined, text: expect.stringContaining("also needs: Connect") },
    ]);
  });

  test("names a missing intent, a missing permission, a bad token and an outage", async () => {
    const { discord } = await prepareDiscord();
    discord.permissions &= ~(1n << 15n);
    const faults = async (options) =>
      (await check({ ...discord.options, ...options })).filter(({ ok }) => !ok).map(({ text }) => text);
    expect(await faults({ messageContent: true })).toEqual([
      expect.stringContaining("intent is off"),
      expect.stringContaining("lacks AttachFiles"),
    ]);
    expect(await faults({ token: "wrong" })).toEqual([expect.stringContaining("refused DISCORD_TOKEN")]);
    discord.goDown();
    expect(await faults()).toEqual([expect.stringContaining("cannot be reached")]);
  });
});
