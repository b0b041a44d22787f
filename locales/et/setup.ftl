### What the doctor, and a failed start, say about a platform's set-up.

setup-bad-address = { $setting } ei ole http:// ega https:// aadress: paranda see või jäta määramata.
setup-unreachable = { $platform } ei vasta ({ $reason }): kontrolli võrku ja sätet { $setting }.
setup-accepted = { $platform } tunnistab pääsuvõtit: bot on { $bot }

## Telegram

setup-telegram-bad-token = Telegram ei tunnista võtit TELEGRAM_TOKEN: küsi @BotFatherilt boti pääsuvõti (/token) ja määra see uuesti.
setup-telegram-groups-on = Lisa see Telegrami gruppi: https://t.me/{ $bot }?startgroup
setup-telegram-groups-off = Bot ei saa Telegrami gruppidega liituda: saada @BotFatherile /setjoingroups.
setup-telegram-privacy-off = Telegrami privaatsusrežiim on väljas: gruppides kuuleb bot ka tavalisi telegramme ja häälsõnumeid.
setup-telegram-privacy-on = Telegrami privaatsusrežiim on sees: gruppides tuleb tavaline tekst ja häälsõnum saata vastusena botile (/setprivacy @BotFatheri juures).
setup-telegram-inline-on = Telegrami inline-režiim on sees: kirjuta mis tahes vestluses @{ $bot } ja küsimus.
setup-telegram-inline-off = Telegrami inline-režiim on väljas, seega ei saa reegleid teistest vestlustest otsida: saada @BotFatherile /setinline.
setup-telegram-webhook = Sellel Telegrami botil on veebihaak, mille Semafor käivitumisel eemaldab: kui mõni teine programm seda vajab, loo uus bot.

## Discord

setup-discord-bad-token = Discord ei tunnista võtit DISCORD_TOKEN: loo aadressil https://discord.com/developers/applications jaotises Bot uus pääsuvõti ja määra see uuesti.
setup-discord-intent-unasked = Discordi eriõigusi ei küsita: kanalites kuuleb bot kaldkriipsuga käske ja mainimisi.
setup-discord-intent-on = Discordi Message Content Intent on sees: kanalites kuuleb bot ka tavalisi telegramme ja häälsõnumeid.
setup-discord-intent-off = Discordi Message Content Intent on väljas: lülita see arendajaportaali jaotises Bot sisse või eemalda säte DISCORD_MESSAGE_CONTENT.
setup-discord-endpoint = Discord saadab selle boti käsud mujale: tühjenda arendajaportaalis väli Interactions Endpoint URL.
setup-discord-permitted = Botil on Discordi serveris { $server } vajalikud õigused.
setup-discord-lacks = Discordi serveris { $server } puudub botil { $missing }: ava kutselink uuesti või muuda boti rolli.
setup-discord-invite = Kutsu see Discordi serverisse: { $invite }
