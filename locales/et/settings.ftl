### Mida programm oma seadete kohta ütleb.

cli-about-serve = tööta Discordis ja Telegramis; ilma tokenita ei käivitu
cli-about-check = kontrolli ainult, kas token on määratud, ja lõpeta
cli-doctor-settings = Seaded
settings-no-token = Ühtki tokenit pole määratud, seega pole botil kuhugi ühenduda. Määra keskkonnas või failis .env DISCORD_TOKEN või TELEGRAM_TOKEN. Terminalis vestlemiseks käivita semafor chat.
settings-misnamed = Faili { $file } ei loeta. Kui selles on sinu seaded, pane selle nimeks .env (Notepadis vali salvestamisel tüübiks „Kõik failid“).
settings-unreadable = Faili .env ei saa lugeda ({ $code }), seega selle seaded ei kehti. See peab olema tekstifail, mida see konto tohib lugeda.
settings-bad-proxy = { $name } ei ole HTTP-puhverserveri aadress. Kirjuta see kujul http://host:port või jäta määramata.
settings-proxy = Ühendused käivad läbi puhverserveri { $host } ({ $name }), välja arvatud NO_PROXY loendis olevate hostidega.
