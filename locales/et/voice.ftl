### Answers to voice messages.

command-voice = hääl
    .about = Lase teated ja telegrammid ka ette lugeda
voice-param-setting = seade
    .ask = Kas lugeda teated ja telegrammid ette?
voice-setting-on = sisse
voice-setting-off = välja
voice-switched-on = Sinu harjutuste teated ja telegrammid loetakse nüüd ka ette.
voice-switched-off = Ette loetakse ainult vastused sinu häälsõnumitele.
voice-heard = Kuulsin: { $heard }
voice-confirm = Kas see on õige? Vasta jah või ei.
voice-silence = Ma ei kuulnud kõnet, seega ei teinud midagi. Salvesta uuesti, mikrofonile lähemal.
voice-no-command = Ma ei kuulnud käsku, seega ei teinud midagi. Ütle ainult käsk või kirjuta see.
voice-too-long = Häälsõnum võib kesta kuni { $seconds } sekundit. Saada käsud ükshaaval.
voice-too-big = Häälsõnum võib olla kuni { $megabytes } MB. Saada lühem.
voice-unknown-format = Oskan kuulata Ogg Opuse, MP3-, M4A-, WebM- ja WAV-faile, aga see fail on muud liiki. Salvesta häälsõnum või kirjuta käsk.
voice-needs-ffmpeg = Sellist faili saan kuulata alles siis, kui boti haldaja on paigaldanud programmi ffmpeg. Salvesta häälsõnum või kirjuta käsk.
voice-broken = See salvestis on rikutud. Salvesta uuesti või kirjuta käsk.
voice-not-fetched = Salvestist ei õnnestunud kätte saada. Saada see uuesti või kirjuta käsk.
voice-busy = Mul on praegu liiga palju häälsõnumeid pooleli. Saada see hetke pärast uuesti või kirjuta käsk.
voice-missing-program = Ma ei saa kuulata enne, kui boti haldaja paigaldab paketi { $detail }. Kirjutatud käsud töötavad edasi.
voice-failed = Salvestist ei õnnestunud töödelda ja ma ei teinud midagi. Saada see uuesti või kirjuta käsk.
voice-abbreviations = nr.: number, r.: rong, art.: artikkel, p.: punkt, §: paragrahv, km: kilomeetril, min: minutit
voice-hint-telegram = Rong number, läks, jaama, siin, plaatsauaga, kell, kontrollarv
