import {
  type APIApplication,
  ApplicationFlags,
  PermissionsBitField,
  type RESTGetAPICurrentUserGuildsResult,
  Routes,
} from "discord.js";
import { type Phrase, phrase } from "../../../core/phrase.js";
import { type Check, failureOf, forTheLog } from "../shared/front-end.js";
import { type DiscordAccess, INTENT_OFF, identify, openRest } from "./api.js";

const NEEDED = new PermissionsBitField([
  "ViewChannel",
  "SendMessages",
  "SendMessagesInThreads",
  "AttachFiles",
  "ReadMessageHistory",
  "SendVoiceMessages",
]);

type Verdict = readonly [ok: boolean, says: Phrase];

function checkIntent({ flags }: APIApplication, wanted: boolean | undefined): Verdict {
  if (!wanted) return [true, phrase("setup-discord-intent-unasked")];
  const isOn = flags & (ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited);
  return isOn ? [true, phrase("setup-discord-intent-on")] : [false, INTENT_OFF];
}

function checkServer({ name, permissions }: RESTGetAPICurrentUserGuildsResult[number]): Verdict {
  const missing = new PermissionsBitField(BigInt(permissions)).missing(NEEDED);
  const server = JSON.stringify(name);
  return missing.length === 0
    ? [true, phrase("setup-discord-permitted", { server })]
    : [false, phrase("setup-discord-lacks", { server, missing })];
}

async function verdicts(access: DiscordAccess): Promise<Verdict[]> {
  const rest = openRest(access);
  const application = await identify(rest);
  const servers = (await rest.get(Routes.userGuilds())) as RESTGetAPICurrentUserGuildsResult;
  const invite = `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands&permissions=${NEEDED.bitfield}`;
  return [
    [true, phrase("setup-accepted", { platform: "Discord", bot: application.name })],
    checkIntent(application, access.messageContent),
    ...(application.interactions_endpoint_url ? [[false, phrase("setup-discord-endpoint")] as const] : []),
    ...servers.map(checkServer),
    [true, phrase("setup-discord-invite", { invite })],
  ];
}

/** Checks the token, the intent and each server's permissions. It opens no gateway, so it is safe beside a running bot. */
export async function checkDiscord(access: DiscordAccess, { say } = forTheLog): Promise<Check[]> {
  const found = await verdicts(access).catch((error): Verdict[] => [
    [false, failureOf(error, "Discord", access.token)],
  ]);
  return found.map(([ok, says]) => ({ ok, text: say(says) }));
}
