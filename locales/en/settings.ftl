### What the program says about its settings.

cli-about-serve = run on Discord and Telegram; it refuses to start without a token
cli-about-check = only see that a token is set, and exit
cli-doctor-settings = Settings
settings-no-token = No token is set, so there is nothing to serve. Set DISCORD_TOKEN or TELEGRAM_TOKEN in the environment or in .env. For a chat in the terminal, run semafor chat.
settings-misnamed = { $file } is not read. If it holds your settings, rename it to .env (in Notepad, save it with the type “All files”).
settings-unreadable = .env cannot be read ({ $code }), so its settings do not apply. Make it a text file that this account may read.
settings-bad-proxy = { $name } is not the address of an HTTP proxy. Write it as http://host:port, or leave it unset.
settings-proxy = Connections go through the proxy { $host } ({ $name }), except to the hosts in NO_PROXY.
