### What the doctor, and a failed start, say about a platform's set-up.

setup-bad-address = { $setting } nu este o adresă http:// sau https://: corecteaz-o sau las-o nesetată.
setup-unreachable = { $platform } nu răspunde ({ $reason }): verifică rețeaua și { $setting }.
setup-accepted = { $platform } acceptă tokenul: botul este { $bot }

## Telegram

setup-telegram-bad-token = Telegram a refuzat TELEGRAM_TOKEN: cere-i lui @BotFather tokenul botului (/token) și setează-l din nou.
setup-telegram-groups-on = Adaugă-l într-un grup Telegram: https://t.me/{ $bot }?startgroup
setup-telegram-groups-off = Botul nu poate intra în grupuri Telegram: trimite-i /setjoingroups lui @BotFather.
setup-telegram-privacy-off = Modul de confidențialitate Telegram este oprit: în grupuri botul aude și telegramele simple și mesajele vocale.
setup-telegram-privacy-on = Modul de confidențialitate Telegram este pornit: în grupuri, textul simplu și vocea se trimit ca răspuns botului (/setprivacy la @BotFather).
setup-telegram-inline-on = Modul inline din Telegram este pornit: scrie @{ $bot } și o întrebare în orice conversație.
setup-telegram-inline-off = Modul inline din Telegram este oprit, deci regulile nu pot fi căutate din alte conversații: trimite-i /setinline lui @BotFather.
setup-telegram-webhook = Acest bot Telegram are un webhook, pe care Semafor îl șterge la pornire: dacă alt program are nevoie de el, creează un bot nou.

## Discord

setup-discord-bad-token = Discord a refuzat DISCORD_TOKEN: generează alt token în secțiunea Bot de la https://discord.com/developers/applications și setează-l din nou.
setup-discord-intent-unasked = Nu se cere niciun intent privilegiat din Discord: pe canale botul aude comenzile cu / și mențiunile.
setup-discord-intent-on = Message Content Intent este pornit în Discord: pe canale botul aude și telegramele simple și mesajele vocale.
setup-discord-intent-off = Message Content Intent este oprit în Discord: pornește-l în secțiunea Bot din portalul pentru dezvoltatori sau șterge DISCORD_MESSAGE_CONTENT.
setup-discord-endpoint = Discord trimite comenzile acestui bot în altă parte: golește Interactions Endpoint URL în portalul pentru dezvoltatori.
setup-discord-permitted = Botul are permisiunile necesare pe serverul Discord { $server }.
setup-discord-lacks = Pe serverul Discord { $server } botul nu are { $missing }: deschide din nou linkul de invitație sau modifică-i rolul.
setup-discord-invite = Invită-l pe un server Discord: { $invite }
