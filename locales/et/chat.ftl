### Reading a message, buttons, help and limits.

## Welcome and help

welcome =
    Tere tulemast! Semafor on raudtee liikluskorraldajate õppesimulaator.
    Töötad Titu jaama tsentralisatsiooniga või Phylaxi plaatsauadega Liiva ja Saku vahel, teiste töö teeb ära arvuti. Juhendatud harjutuses ei lase ma sul viga teha ja selgitan, mis oli valesti, nii et proovi julgelt.
    Alustamiseks vajuta nuppu või kirjuta { $drill }
    Reeglit otsi käsuga { $rule }, kõiki käske näitab { $help }.
help-topic-drill = Harjutus
help-topic-operate = Sinu töökohal
help-topic-records = Arvestus
help-topic-learn = Õppimine
help-topic-instruct = Juhendaja
help-topic-settings = Seaded
help-operate-later = need käsud ilmuvad, kui harjutus on alanud.
help-more = Saada ainult käsu nimi ja ülejäänut küsitakse nuppudega. Ühe käsu kohta lähemalt: { $command }
help-usage = Kirjuta nii: { $usage }
help-example = Näide: { $command }
help-names = Igas keeles: { $names }
help-param-command = käsk
    .ask = Milline käsk?
menu-file = fail
    .ask = Fail, mida lugeda
menu-second-file = teine fail
    .ask = Teine fail, kui seda on vaja

## Language

language-own-name = Eesti
language-en = en
    .also = inglise, inglise keel
language-ro = ro
    .also = rumeenia, rumeenia keel
language-et = et
    .also = eesti, eesti keel
language-param = keel
    .ask = Mis keeles?
language-param-room = tuba
    .also = toale, kanal, grupp
    .ask = Kas kogu vestluse jaoks?
language-choose = Vali keel: et, ro või en.
language-set = Vastan sulle eesti keeles.
language-room-set = Selles vestluses räägin nüüd eesti keeles, välja arvatud nendega, kes on valinud oma keele.

## Not understood

small-talk = Ma ei leidnud sellest käsku. Proovi { $start } või { $help }.
unknown-command = Käsku „{ $typed }“ ma ei tunne. Kõiki käske näitab { $help }.
did-you-mean = Ma ei teinud midagi. Kas mõtlesid: { $command }
no-drill = Selles vestluses ei ole harjutust. Vali see käsuga { $command }.
ask-value = Mille valid?
argument-extra = „{ $typed }“ ei sobi selle käsu juurde.
argument-number = „{ $typed }“ ei sobi ({ $argument }): kirjuta täisarv vahemikus { $min }–{ $max }.
argument-among = „{ $typed }“ ei sobi ({ $argument }). Valikus on: { $known }.
argument-line = „{ $typed }“ ei ole tee number. Kirjuta 2 või II.
argument-time = „{ $typed }“ ei ole kellaaeg. Kirjuta näiteks 10:21.
argument-train = „{ $typed }“ ei ole rongi number. Kirjuta näiteks 41.
argument-too-long = Tekst on liiga pikk. Lühenda see { $max } märgini.

## Refusals

finding-locked = Lukus: { $holds }
finding-stopped = Peatatud, sest see oleks rikkumine: { $holds }
finding-breach = Rikkumine: { $holds }
finding-rules = ({ $rules })
finding-rules-reconstructed = ({ $rules }; rekonstrueeritud)
finding-reconstructed = (rekonstrueeritud)

## Buttons

button-course = Kursus
button-start-drill = { $title }
button-next-drill = Järgmine: { $title }
button-again = Uuesti
button-try = Proovi ise
button-replay = Kordus
button-reveal = Näita mulle
button-without = Jäta vahele
button-cancel = Loobu
button-older = Vanemad
button-take-over = Võtan vastu
button-dispute = Vaidlustan
button-forget = Jah, kustuta
button-stale = See nupp on aegunud, seega ma ei teinud midagi. Palun kasuta kõige uuemat sõnumit.
button-not-yours = Vabandust, see nupp on mõeldud kellelegi teisele. Saada käsk ise, siis saad oma nupud.
button-other-post = Vabandust, see nupp on mõeldud teisele töökohale, seega ma ei teinud midagi.

## Limits and failures

too-fast = Minutis saab saata kuni { $limit } sõnumit. Oota minut ja saada see sõnum uuesti.
too-long = Sõnumis on { $length } märki, piir on { $limit }. Lühenda seda ja saada uuesti.
internal-error = Mul tekkis tõrge ja käsk jäi täitmata. Harjutuses ei muutunud midagi. Kui see kordub, anna boti haldajale teada.
store-full = Ketas on täis, seega jäi käsk täitmata ja midagi ei muutunud. Palu boti haldajal ruumi vabastada ja saada käsk uuesti.
store-read-only = Ma ei saa andmekausta kirjutada, seega jäi käsk täitmata ja midagi ei muutunud. Palu boti haldajal kirjutamine lubada ja saada käsk uuesti.
store-failed = Käsku ei õnnestunud salvestada, seega jäi see täitmata ja midagi ei muutunud. Saada see uuesti; kui ikka ei õnnestu, anna boti haldajale teada.
store-damaged = Selle vestluse jaoks vajalik fail on rikutud ja tervet koopiat ei ole. Fail on kõrvale pandud. Boti haldaja saab taastada varukoopia või võid ise alustada uut harjutust.
store-newer-format = Selle vestluse andmed on salvestanud uuem Semafor, seega jätsin need puutumata. Palu haldajal botti uuendada.
store-recovered = Selle harjutuse fail oli rikutud ja taastasin selle viimasest tervest koopiast. Kontrolli, kas su viimased sammud on alles.
