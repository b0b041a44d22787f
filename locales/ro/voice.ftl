### Answers to voice messages.

command-voice = voce
    .about = Ascultă și cu voce anunțurile și telegramele
voice-param-setting = setare
    .ask = Să fie rostite anunțurile și telegramele?
voice-setting-on = pornită
voice-setting-off = oprită
voice-switched-on = Anunțurile și telegramele din exercițiile tale vor fi și rostite.
voice-switched-off = Vor fi rostite doar răspunsurile la mesajele tale vocale.
voice-heard = Am auzit: { $heard }
voice-confirm = Este corect? Răspunde cu da sau nu.
voice-silence = Nu am auzit niciun cuvânt, așa că nu am făcut nimic. Înregistrează din nou, mai aproape de microfon.
voice-no-command = Nu am auzit nicio comandă, așa că nu am făcut nimic. Spune doar comanda sau scrie-o.
voice-too-long = Un mesaj vocal poate dura cel mult { $seconds } de secunde. Trimite comenzile pe rând.
voice-too-big = Un mesaj vocal poate avea cel mult { $megabytes } MB. Trimite unul mai scurt.
voice-unknown-format = Pot asculta Ogg Opus, MP3, M4A, WebM și WAV, iar fișierul e de alt fel. Înregistrează un mesaj vocal sau scrie comanda.
voice-needs-ffmpeg = Pot asculta astfel de fișiere doar după ce administratorul botului instalează ffmpeg. Înregistrează un mesaj vocal sau scrie comanda.
voice-broken = Înregistrarea este deteriorată. Înregistrează din nou sau scrie comanda.
voice-not-fetched = Nu am putut prelua înregistrarea. Trimite-o din nou sau scrie comanda.
voice-busy = Am prea multe mesaje vocale în lucru. Trimite-l pe al tău din nou peste puțin timp sau scrie comanda.
voice-missing-program = Nu pot asculta până când administratorul botului nu instalează { $detail }. Comenzile scrise merg în continuare.
voice-failed = Nu am putut prelucra înregistrarea și nu am făcut nimic. Trimite-o din nou sau scrie comanda.
voice-abbreviations = nr.: numărul, art.: articolul, pct.: punctul, p.: punctul, §: paragraful, km: kilometri, min: minute
voice-hint-telegram = Rong number, läks, jaama, siin, plaatsauaga, kell, kontrollarv
