### What the doctor, and a failed start, say about a platform's set-up.

setup-bad-address = { $setting } is not an http:// or https:// address: correct it, or leave it unset.
setup-unreachable = { $platform } cannot be reached ({ $reason }): check the network and { $setting }.
setup-accepted = { $platform } accepts the token: the bot is { $bot }

## Telegram

setup-telegram-bad-token = Telegram refused TELEGRAM_TOKEN: ask @BotFather for the bot's token (/token) and set it again.
setup-telegram-groups-on = Add it to a Telegram group: https://t.me/{ $bot }?startgroup
setup-telegram-groups-off = The bot cannot join Telegram groups: send /setjoingroups to @BotFather.
setup-telegram-privacy-off = Telegram privacy mode is off: in groups the bot also hears plain telegrams and voice messages.
setup-telegram-privacy-on = Telegram privacy mode is on: in groups, plain text and voice must be replies to the bot (/setprivacy at @BotFather).
setup-telegram-inline-on = Telegram inline mode is on: type @{ $bot } and a question in any chat.
setup-telegram-inline-off = Telegram inline mode is off, so rules cannot be looked up from other chats: send /setinline to @BotFather.
setup-telegram-webhook = This Telegram bot has a webhook, which Semafor removes at start: if another program needs it, make a new bot.

## Discord

setup-discord-bad-token = Discord refused DISCORD_TOKEN: reset the token under Bot at https://discord.com/developers/applications and set it again.
setup-discord-intent-unasked = No privileged Discord intent is asked for: in channels the bot hears slash commands and mentions.
setup-discord-intent-on = Discord's message content intent is on: the bot also hears plain telegrams and voice messages in channels.
setup-discord-intent-off = Discord's message content intent is off: switch on Message Content Intent under Bot in the developer portal, or unset DISCORD_MESSAGE_CONTENT.
setup-discord-endpoint = Discord sends this bot's slash commands elsewhere: clear Interactions Endpoint URL in the developer portal.
setup-discord-permitted = The bot has its permissions in the Discord server { $server }.
setup-discord-lacks = The bot lacks { $missing } in the Discord server { $server }: open the invite link again, or edit its role.
setup-discord-invite = Invite it to a Discord server: { $invite }
