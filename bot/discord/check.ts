import {
  type APIApplication,
  ApplicationFlags,
  PermissionsBitField,
  type RESTGetAPICurrentUserGuildsResult,
  Routes,
} from "discord.js";
import { type Check, reasonOf, SetupError } from "../platforms/front-end.js";
import { type DiscordAccess, INTENT_REMEDY, identify, openRest } from "./api.js";

const NEEDED = new PermissionsBitField([
  "ViewChannel",
  "SendMessages",
  "SendMessagesInThreads",
  "AttachFiles",
  "ReadMessageHistory",
  "SendVoiceMessages",
]);

function checkIntent({ flags }: APIApplication, wanted: boolean | undefined): Check {
  if (!wanted) {
    return {
      ok: true,
      text: "No privileged Discord intent is asked for: in channels the bot hears slash commands and mentions.",
    };
  }
  return flags & (ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited)
    ? {
        ok: true,
        text: "Discord's message content intent is on: the bot also hears plain telegrams and voice messages in channels.",
      }
    : { ok: false, text: `Discord's message content intent is off: ${INTENT_REMEDY}` };
}

function checkServer({ name, permissions }: RESTGetAPICurrentUserGuildsResult[number]): Check {
  const missing = new PermissionsBitField(BigInt(permissions)).missing(NEEDED);
  const server = `the Discord server ${JSON.stringify(name)}`;
  return missing.length === 0
    ? { ok: true, text: `The bot has its permissions in ${server}.` }
    : {
        ok: false,
        text: `The bot lacks ${missing.join(", ")} in ${server}: open the invite link again, or edit its role.`,
      };
}

/** Checks the token, the intent and each server's permissions. It opens no gateway, so it is safe beside a running bot. */
export async function checkDiscord(access: DiscordAccess): Promise<Check[]> {
  try {
    const rest = openRest(access);
    const application = await identify(rest);
    const servers = (await rest.get(Routes.userGuilds())) as RESTGetAPICurrentUserGuildsResult;
    const invite = `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands&permissions=${NEEDED.bitfield}`;
    return [
      { ok: true, text: `Discord accepts the token: the bot is ${application.name}.` },
      checkIntent(application, access.messageContent),
      ...(application.interactions_endpoint_url
        ? [
            {
              ok: false,
              text: "Discord sends this bot's slash commands elsewhere: clear Interactions Endpoint URL in the developer portal.",
            },
          ]
        : []),
      ...servers.map(checkServer),
      { ok: true, text: `Invite it to a Discord server: ${invite}` },
    ];
  } catch (error) {
    const reason = reasonOf(error, access.token);
    const unreachable = `Discord cannot be reached (${reason}): check the network and DISCORD_API_URL.`;
    return [{ ok: false, text: error instanceof SetupError ? reason : unreachable }];
  }
}
