import { describe, expect, test } from "vitest";
import { forTheLog } from "../shared/front-end.js";
import { eventually } from "../shared/testing/eventually.js";
import { button, gate, menuEntry, menuOption, note, scriptedChat, words } from "../shared/testing/scripted-chat.js";
import { checkDiscord } from "./check.js";
import { prepareDiscord, runDiscord } from "./testing/scripted.js";

describe("registering", () => {
  test.each([/PUT .applications.\d+.commands/, /GET .applications/])("a 429 on %s is logged", async (request) => {
    const { discord, start, lines } = await prepareDiscord();
    discord.fail(request, { with: 429, retryAfter: 0.3 });
    await start();
    await eventually(() => expect(discord.commands).not.toEqual([]));
    expect(lines.join()).toMatch(/Discord asks for a pause of 1 s/);
  });

  test("a day's limit on new commands does not hold up the start, or the stop", async () => {
    const { discord, start, lines } = await prepareDiscord();
    discord.fail(/PUT/, { with: 429, retryAfter: 80_000, times: 9 });
    const front = await start();
    discord.dm("ana").type("ana", "status");
    expect((await discord.dm("ana").next()).text).toBe("status");
    expect(lines.join()).toMatch(/80001 s.*slash commands are not up to date/);
    await front.stop();
  });

  test("300 commands each have an English, a Romanian and an Estonian way in a server, a new one too", async () => {
    const option = menuOption(words("train", "tren", "rong"));
    const menu = Array.from({ length: 300 }, (_, n) => menuEntry(words(`en${n}`, `ro${n}`, `et${n}`), [option], false));
    const { discord, chat } = await runDiscord({}, scriptedChat(menu));
    const [room] = discord.joinServer();
    await eventually(() => expect(discord.serverCommands.size).toBe(2));
    const local = (part) => part.name_localizations?.ro;
    const ways = room.offered().flatMap((command) => {
      const inner = command.options.filter(({ type }) => type === 1);
      if (inner.length === 0) return [command.name, local(command)];
      return inner.flatMap((one) => [`${command.name} ${one.name}`, local(one) && `${local(command)} ${local(one)}`]);
    });
    const wayTo = (name) => ways.find((way) => way?.split(" ").at(-1) === name);
    expect(menu.flatMap(({ names }) => Object.values(names)).filter((name) => !wayTo(name))).toEqual([]);

    discord.person("ana").locale = "ro";
    expect([wayTo("ro299"), wayTo("et299")]).toEqual([
      expect.stringMatching(/^altele/),
      expect.stringMatching(/^veel/),
    ]);
    room.slash("ana", wayTo("ro299"), { tren: "21" });
    room.slash("mari", wayTo("et299"), { rong: "41" });
    expect(await room.complete("mari", wayTo("et299"), "rong", "4")).toEqual([{ name: "et299 train", value: "41" }]);
    await eventually(() => expect(chat.heard).toHaveLength(2));
    expect(chat.heard.map(({ input }) => input)).toEqual([
      { kind: "slash", name: "ro299", options: { train: "21" } },
      { kind: "slash", name: "et299", options: { train: "41" } },
    ]);
    expect(discord.refusals).toEqual([]);
  });

  test.each([true, false])("the doctor says how a person installs the bot (allowed: %s)", async (userInstall) => {
    const { discord } = await prepareDiscord({ userInstall });
    const said = (await checkDiscord(discord.options)).map(({ says }) => forTheLog.say(says)).join("\n");
    expect(said).toContain(userInstall ? "integration_type=1" : "switch on User Install");
  });

  test.each(["", "Our school's bot"])("the description %j is filled in only if empty", async (description) => {
    const { discord, start } = await prepareDiscord();
    discord.description = description;
    await (await start()).stop();
    expect(discord.description).toMatch(description || /railway.*feroviar.*Raudtee/s);
  });
});

describe("where the bot may not post", () => {
  test("a drill's opening says so with the remedy, and its next steps do not repeat it", async () => {
    const { discord, chat } = await runDiscord();
    chat.script = ({ input: { text } }) => ({ text, delivery: "L", opensDrill: text === "drill" });
    const channel = discord.channel();
    const thread = channel.openThread();
    channel.denied.add("SendMessages");
    thread.denied.add("SendMessages");
    const say = async (room, text) => room.tell("ana", text) && (await room.next()).text;
    const warned = expect.stringMatching(/^drill\nI may not post in this channel.*: Send Messages\. /);
    expect([await say(channel, "drill"), await say(channel, "wait"), await say(channel, "drill")]).toEqual([
      warned,
      "wait",
      warned,
    ]);
    expect(await say(thread, "drill")).toBe("drill");
    thread.denied.add("SendMessagesInThreads").add("ViewChannel");
    expect(await say(thread, "drill")).toContain("View Channel, Send Messages in Threads");
  });

  test("whoever mentions it is told once, in a direct message", async () => {
    const { discord, chat } = await runDiscord();
    chat.script = ({ id }) => ({ text: "Started", delivery: id });
    const room = discord.channel();
    room.denied.add("SendMessages");
    for (const text of ["@Semafor drill", "@Semafor status"]) room.type("ana", text);
    await eventually(() => expect(chat.deliveries.undelivered).toHaveLength(2));
    expect(discord.dm("ana").shown).toMatchObject([{ text: expect.stringContaining("answer you in #drills") }]);
  });
});

test("a reply's outcome, rule and news are marked, around users' text that is still escaped", async () => {
  const { discord, chat } = await runDiscord();
  const notices = [
    { kind: "train", text: "> *21* passes A." },
    { kind: "exit-window", text: "The window is open." },
    { kind: "move", text: "Your move." },
  ];
  chat.script = () => ({
    outcome: "locked",
    rules: ["titu:33"],
    text: "Locked: a**\\\n(Titu art. 33)\nWait.",
    notices,
  });
  const room = discord.channel();
  room.tell("ana", "signal");
  expect((await room.next()).raw.content.split("\n")).toEqual([
    "**Locked: a\\*\\*\\\\**",
    "*(Titu art. 33)*",
    "Wait.",
    "> \\> \\*21\\* passes A.",
    "> **The window is open.**",
    "Your move.",
  ]);
});

test("slow work shows typing after a mention or a press, and thinking after a slash command", async () => {
  const { discord, chat } = await runDiscord();
  const slow = gate();
  chat.script = () => slow.opened.then(() => ({ text: "Done" }));
  const [mentioned, pressed, slashed] = [1, 2, 3].map(() => discord.channel());
  await chat.transport.send(pressed.id, note("Which?", { buttons: [[button("A")]] }), "k");
  const interaction = slashed.tell("ana", "panel");
  mentioned.type("ana", "@Semafor panel");
  pressed.press("ana", await pressed.next(), "A");
  await eventually(() =>
    expect([mentioned.typing > 0, pressed.typing > 0, interaction.thinking]).toEqual([true, true, true]),
  );
  expect(slashed.typing).toBe(0);
  slow.open();
});

test.each([
  [false, 1],
  [true, 0],
])("a new server is greeted once, in its language (system channel closed: %s)", async (isClosed, greeted) => {
  const { discord } = await runDiscord();
  const rooms = discord.joinServer("ro");
  if (isClosed) rooms[1].denied.add("SendMessages");
  expect((await rooms[greeted].next()).text).toMatch(/^Bună.*\/incepe.*\/start.*\/alusta/s);
  expect(rooms[1 - greeted].shown).toEqual([]);
});
