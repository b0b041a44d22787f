import {
  type APIApplication,
  ApplicationFlags,
  PermissionsBitField,
  type RESTGetAPICurrentUserGuildsResult,
  Routes,
} from "discord.js";
import { phrase } from "../../../core/phrase.js";
import { MOST_CALLS } from "../../voice/call/limit.js";
import { type Check, failureOf } from "../shared/front-end.js";
import { allowsUserInstall, type DiscordAccess, INTENT_OFF, identify, openRest } from "./api.js";
import { checkCalls } from "./call/check.js";
import { CALL_PERMISSIONS } from "./call/exchange.js";

const NEEDED = new PermissionsBitField([
  "ViewChannel",
  "SendMessages",
  "SendMessagesInThreads",
  "AttachFiles",
  "ReadMessageHistory",
  "SendVoiceMessages",
]);

/** Only the live panel and calls use the rest, and they say so where it is missing. */
const INVITED = new PermissionsBitField([NEEDED, "PinMessages", ...CALL_PERMISSIONS]);

function checkUserInstall(application: APIApplication): Check {
  const link = `https://discord.com/oauth2/authorize?client_id=${application.id}&integration_type=1&scope=applications.commands`;
  const says = allowsUserInstall(application)
    ? phrase("setup-discord-user-install-on", { link })
    : phrase("setup-discord-user-install-off");
  return { ok: true, says };
}

function checkIntent({ flags }: APIApplication, wanted: boolean | undefined): Check {
  if (!wanted) return { ok: true, says: phrase("setup-discord-intent-unasked") };
  const isOn = flags & (ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited);
  return isOn ? { ok: true, says: phrase("setup-discord-intent-on") } : { ok: false, says: INTENT_OFF };
}

function checkServer({ name, permissions }: RESTGetAPICurrentUserGuildsResult[number]): Check {
  const missing = new PermissionsBitField(BigInt(permissions)).missing(NEEDED);
  const server = JSON.stringify(name);
  return missing.length === 0
    ? { ok: true, says: phrase("setup-discord-permitted", { server }) }
    : { ok: false, says: phrase("setup-discord-lacks", { server, missing }) };
}

async function checkAll(access: DiscordAccess, mostCalls: number): Promise<Check[]> {
  const rest = openRest(access);
  const application = await identify(rest);
  const servers = (await rest.get(Routes.userGuilds())) as RESTGetAPICurrentUserGuildsResult;
  const invite = `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands&permissions=${INVITED.bitfield}`;
  return [
    { ok: true, says: phrase("setup-accepted", { platform: "Discord", bot: application.name }) },
    checkIntent(application, access.messageContent),
    ...(application.interactions_endpoint_url ? [{ ok: false, says: phrase("setup-discord-endpoint") }] : []),
    ...servers.map(checkServer),
    ...(await checkCalls(servers, mostCalls)),
    checkUserInstall(application),
    { ok: true, says: phrase("setup-discord-invite", { invite }) },
  ];
}

/** Checks the token, the intent and each server's permissions. It opens no gateway, so it is safe beside a running bot. */
export function checkDiscord(access: DiscordAccess, mostCalls = MOST_CALLS): Promise<Check[]> {
  return checkAll(access, mostCalls).catch((error) => [{ ok: false, says: failureOf(error, "Discord", access.token) }]);
}
