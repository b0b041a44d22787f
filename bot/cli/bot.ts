import type { Instant } from "../../core/drill/state.js";
import { fold } from "../../core/text.js";
import { MESSAGES_A_MINUTE, RateLimiter } from "../conversation/admission.js";
import { Buttons } from "../conversation/buttons/buttons.js";
import type { Catalogue } from "../conversation/catalogue/catalogue.js";
import type { Log, Services } from "../conversation/context.js";
import { Drills } from "../conversation/drills.js";
import { LedgerSweeper } from "../conversation/ledgers.js";
import { completeLine, completeOption } from "../conversation/menus/completion.js";
import { formFor } from "../conversation/menus/forms.js";
import { menuOf } from "../conversation/menus/menu.js";
import { contextOf, Pipeline } from "../conversation/pipeline.js";
import type { Asker, Chat, Input } from "../conversation/port.js";
import { chooseLanguage, receive } from "../conversation/received.js";
import { Sweeper } from "../conversation/sweep.js";
import { Memory } from "../conversation/understanding/memory.js";
import { moveRoom } from "../features/drill/link.js";
import { gated, UNHEARD } from "../features/operator/gate.js";
import { planHousekeeping } from "../features/operator/housekeeping.js";
import { faultInSettings, operatorOf } from "../features/operator/settings.js";
import { LivePanels } from "../features/panel/refresh.js";
import { showsMarks } from "../features/permissions/guard.js";
import { languageOfLocale } from "../formats/languages.js";
import type { Store } from "../store/port.js";
import type { TakesCalls } from "../voice/call/exchange.js";
import { withCalls } from "../voice/call/switchboard.js";
import type { VoiceHost } from "../voice/host.js";
import { type Voice, withVoice } from "../voice/voice.js";
import { Refusal } from "./context.js";
import { catalogue, hooks, table } from "./features.js";

export interface BotOptions {
  readonly store: Store;
  readonly log: Log;
  readonly now?: () => Instant;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Bot extends Chat, Voice, TakesCalls {
  readonly catalogue: Catalogue;
  /** Sends the alerts that have fallen due. Call it every second; calls may overlap. */
  sweep(): Promise<void>;
  /** The same, but it waits for the drills alone: a schedule may be waiting its turn in a busy room. */
  tick(): Promise<void>;
  /** Waits for the commands under way. The store is its opener's to close. */
  close(): Promise<void>;
}

export async function createBot({ store, log, now = () => Date.now(), env = {} }: BotOptions): Promise<Bot> {
  const fault = faultInSettings(env);
  if (fault) throw new Refusal(fault);
  const drills = new Drills(store, catalogue);
  const services = {
    store,
    drills,
    catalogue,
    table,
    buttons: new Buttons(),
    operator: operatorOf(env),
    links: {},
    memory: new Memory(now),
    hooks,
    log,
    now,
  };
  const sweeper = new Sweeper(services);
  const limit = /^\d+$/.test(env.SEMAFOR_RATE_LIMIT ?? "") ? Number(env.SEMAFOR_RATE_LIMIT) : MESSAGES_A_MINUTE;
  const pipeline = new Pipeline(services, sweeper, new RateLimiter(limit));
  const ledgers = new LedgerSweeper(services, (room, job) => pipeline.inRoom(room, job));
  const chat = gated(withCalls(withVoice(hostOf(services, pipeline), env), services, env), services);
  if (services.operator.retentionDays) await planHousekeeping(services, 0);
  return {
    ...chat,
    catalogue,
    async sweep() {
      await Promise.all([sweeper.sweep(), ledgers.sweep()]);
    },
    tick() {
      void ledgers.sweep();
      return sweeper.sweep();
    },
    async close() {
      ledgers.stop();
      await chat.close();
      await pipeline.idle();
      await drills.idle();
    },
  };
}

function hostOf(services: Services, pipeline: Pipeline): VoiceHost {
  const { store, log, drills } = services;
  const panels = new LivePanels(services);
  const lookAt = (asker: Asker) => receive(services, asker);
  // Completion is a courtesy: a failure gives no suggestions rather than an error.
  const orNothing = <T>(results: Promise<T[]>) =>
    results.catch((error: unknown) => {
      log.warn({ err: error }, "A completion failed");
      return [];
    });
  return {
    table,
    log,
    railwayIds: () => catalogue.railwayIds(),
    handle: (incoming) => pipeline.handle(incoming),
    delivered: (delivery) => store.outbox.delivered(delivery),
    undelivered: (delivery) => store.outbox.undelivered(delivery),
    connect: (platform, transport) => store.outbox.connect(platform, transport),
    offerLinks(open) {
      services.links.open = open;
    },
    inbox: store.inbox,
    languageOf: async (asker) => chooseLanguage(await lookAt(asker)),
    menu: () => menuOf(table),
    formFor: (asker, command) =>
      lookAt(asker).then(
        (known) => formFor(services, known, command),
        () => undefined,
      ),
    hasPanel: (room) => panels.has(room),
    refreshPanel: (room, board) => panels.refresh(room, board),
    isSecret: (input) =>
      table.named(commandIn(services, input) ?? "").some((row) => row.secret || showsMarks(row.name)),
    completeOption: (asker, name, option, typed) =>
      orNothing(lookAt(asker).then((known) => completeOption(services, known, name, option, typed))),
    completeLine: (asker, typed) => orNothing(lookAt(asker).then((known) => completeLine(services, known, typed))),
    lookUp: (sender, query) => orNothing(lookUpFor(services, sender, query)),
    moveRoom: (from, to) => pipeline.inRoom(to, () => moveRoom(services, from, to)),

    async context(asker) {
      const known = await lookAt(asker);
      const { view, profile, speaker } = contextOf(services, known);
      const isLanguageChosen = (profile.language ?? known.record.language) !== undefined;
      return { language: speaker.language, isLanguageChosen, view, profile, awaited: services.memory.awaited(known) };
    },
    // Speech in a voice channel does not come through `handle`.
    handleAs: async (incoming, read) =>
      services.operator.admits(incoming) ? pipeline.handle(incoming, read) : UNHEARD,
    async wantsSpeech(room) {
      const live = await drills.ofRoom(room, (await store.rooms.get(room)) ?? {});
      const here = (live?.drill.members ?? []).filter(({ member }) => member.room === room);
      const profiles = await Promise.all(here.map(({ member }) => store.people.get(member.id)));
      return profiles.some((profile) => profile?.spoken);
    },
  };
}

function commandIn({ buttons }: Services, input: Input): string | undefined {
  if (input.kind === "button") return buttons.decode(input.data)?.verb;
  const word = input.kind === "slash" ? input.name : input.kind === "text" ? /\p{L}+/u.exec(fold(input.text))?.[0] : "";
  return table.words().get(fold(word ?? ""))?.name;
}

async function lookUpFor({ store }: Services, sender: Asker["sender"], query: string) {
  const language = (await store.people.get(sender.id))?.language ?? languageOfLocale(sender.locale) ?? "en";
  const { lookUp } = await import("../features/rules/look-up.js");
  return lookUp(query, language);
}
