### Ce spune programul despre setările sale.

cli-about-serve = rulează pe Discord și Telegram; fără token nu pornește
cli-about-check = verifică doar că este setat un token, apoi se oprește
cli-doctor-settings = Setări
settings-no-token = Nu este setat niciun token, așa că botul nu are unde să se conecteze. Setează DISCORD_TOKEN sau TELEGRAM_TOKEN în mediu ori în .env. Pentru o conversație în terminal, rulează semafor chat.
settings-misnamed = Fișierul { $file } nu este citit. Dacă în el sunt setările tale, redenumește-l .env (în Notepad, salvează-l cu tipul „Toate fișierele”).
settings-unreadable = Fișierul .env nu poate fi citit ({ $code }), deci setările din el nu se aplică. Trebuie să fie un fișier text pe care acest cont îl poate citi.
settings-bad-proxy = { $name } nu este adresa unui proxy HTTP. Scrie-o sub forma http://gazdă:port sau las-o nesetată.
settings-proxy = Conexiunile trec prin serverul proxy { $host } ({ $name }), în afară de cele către gazdele din NO_PROXY.
