import {
  type ButtonInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type MessageContextMenuCommandInteraction,
  MessageFlags,
  type ModalSubmitInteraction,
} from "discord.js";
import type { Reply } from "../../conversation/port.js";
import { languageOfLocale } from "../../formats/languages.js";
import { message as translated } from "../../language/messages.js";
import { inTheOpen, isEmpty, plain, withSecret } from "../shared/messages.js";
import type { Relay } from "../shared/relay.js";
import { submitted } from "./forms.js";
import { channelOf, fileOf, recordingIn } from "./incoming.js";
import { type Outgoing, partsOf, withoutVoice } from "./outgoing.js";
import type { Reach } from "./reach.js";
import { askerOf, complete, type Desk, openForm, type Request, slashRequest, wantsForm } from "./requests.js";
import { InteractionResponse } from "./response.js";

export interface Surroundings extends Desk {
  readonly relay: Relay;
  readonly outgoing: Outgoing;
  readonly reach: Reach;
}

type Answerable =
  ChatInputCommandInteraction | ButtonInteraction | MessageContextMenuCommandInteraction | ModalSubmitInteraction;

/** Shows the reply through the interaction. `onShown` tells that the room has all that is meant for it. */
async function present(interaction: Answerable, response: InteractionResponse, reply: Reply, onShown: () => void) {
  const isPrivate = askerOf(interaction).room.private;
  const forSenderAlone = !isPrivate && (Boolean(reply.aside || reply.personal) || isEmpty(reply));
  const main = withoutVoice(isPrivate || forSenderAlone ? withSecret(reply) : reply);
  const inPlace =
    reply.replaces &&
    interaction.isButton() &&
    interaction.message.flags.has(MessageFlags.Ephemeral) === forSenderAlone;

  const parts = partsOf(main);
  const [only, more] = parts;
  if (inPlace && only && !more) await response.replace(only);
  else for (const part of parts) await response.show(part, forSenderAlone);
  if (only) onShown();

  const secret = isPrivate || forSenderAlone ? undefined : reply.secret;
  const whispers = secret ? partsOf(plain(reply.language, secret.text)) : [];
  for (const part of whispers) await response.show(part, true);
  if (!only && !secret) await response.dismiss();
}

function carryOut(
  interaction: Answerable,
  request: Request,
  { chat, relay, rest, outgoing, reach }: Surroundings,
): Promise<void> {
  const { room, sender } = askerOf(interaction);
  const channel = channelOf(room.id);
  const whispered = !room.private && chat.isSecret(request.input);
  const response = new InteractionResponse(
    rest,
    interaction,
    interaction.isButton() ? "unseen" : whispered ? "whispered" : "public",
  );

  const answer = (reply: Reply) => async () => {
    const key = reply.delivery ?? interaction.id;
    let shown = false;
    try {
      await present(interaction, response, reach.warned(reply, interaction), () => {
        shown = true;
      });
    } catch (error) {
      // The command has been carried out, so its reply goes as an ordinary message.
      relay.warn("An interaction could not be answered", error, room.id);
      const unsent = shown ? { ...reply, ...plain(reply.language, "") } : reply;
      return outgoing.send(channel, inTheOpen(unsent, sender, room.private), key);
    }
    if (room.private || !(reply.aside || reply.personal)) {
      await outgoing
        .speak(channel, reply, key)
        .catch((error) => relay.warn("A voice message was not sent", error, room.id));
    }
  };
  // A slow command shows "thinking", but a slow press nothing.
  return relay.take({ id: `discord:${interaction.id}`, room, sender, ...request }, answer, interaction.isButton());
}

async function hear(interaction: MessageContextMenuCommandInteraction, surroundings: Surroundings): Promise<void> {
  const recording = recordingIn(interaction.targetMessage);
  if (recording) return carryOut(interaction, { input: { kind: "voice", audio: fileOf(recording) } }, surroundings);
  const isEstonian = interaction.commandName === translated("et", "platform-hear");
  const language = isEstonian ? "et" : (languageOfLocale(interaction.locale) ?? "en");
  const response = new InteractionResponse(surroundings.rest, interaction, "whispered");
  for (const part of partsOf(plain(language, translated(language, "platform-hear-no-voice"))))
    await response.show(part, true);
}

export async function handleInteraction(interaction: Interaction, surroundings: Surroundings): Promise<void> {
  if (interaction.isAutocomplete()) return complete(interaction, surroundings);
  if (interaction.isMessageContextMenuCommand()) return hear(interaction, surroundings);
  if (interaction.isButton()) {
    return carryOut(interaction, { input: { kind: "button", data: interaction.customId } }, surroundings);
  }
  if (interaction.isModalSubmit()) return carryOut(interaction, submitted(interaction), surroundings);
  if (interaction.isChatInputCommand()) {
    const request = slashRequest(interaction, surroundings.commands);
    if (wantsForm(interaction, request, surroundings) && (await openForm(interaction, surroundings))) return;
    return carryOut(interaction, request, surroundings);
  }
}
