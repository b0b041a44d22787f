### Who may do what, a person's own record, and the operator's settings.

permission-elsewhere = Pöördu juhendaja poole või tee seda minuga privaatvestluses.
permission-host-only = Selle vestluse keele ja ajavööndi määrab { $host } või haldur.
permission-own-language = Oma keele valid käsuga { $command }
permission-schedule-owner = Tühistada saab ainult { $owner }, kes selle ajakavva pani, või haldur.
permission-class-instructor = Seda saab teha ainult klassi „{ $class }“ juhendaja ({ $instructors }). Sinu tulemusi näitab { $own } ja kodutöid { $homework }.
permission-class-owner = Seda saab teha ainult klassi „{ $class }“ omanik { $owner }.
permission-exam-replay = Eksami kordust näevad ainult osalejad, nende juhendaja ja haldurid. Oma harjutust alustad käsuga { $command }
permission-others-marks = Teiste punkte näevad ainult nemad ise ja nende juhendaja.

## Marks asked for in a group

personal-sent = { $name }, vastasin sulle privaatvestluses.
personal-open = { $name }, see on ainult sulle, aga mina ei saa vestlust alustada. Ava see link ja vajuta Start: { $link }
personal-anonymous = Tulemused saadan ainult küsijale, aga ma ei tea, kes sa oled. Küsi uuesti oma nime alt.
personal-ask-again = Nüüd saan sulle kirjutada. Küsi grupis uuesti ja vastus tuleb siia.

## Whose an upload is

upload-param-delete = kustuta
    .also = eemalda
    .ask = Sinu faili nimi, mida soovid kustutada
upload-is-yours = Seda saad asendada või kustutada ainult sina või haldur ({ $command }).
upload-replaced = See asendab varasema faili „{ $name }“, mille laadis üles { $owner }.
upload-open-to-class = Klass „{ $class }“ saab seda kasutada igas vestluses.
upload-not-yours = Faili „{ $name }“ omanik on { $owner }. Seda saab asendada või kustutada ainult tema või haldur. Pane oma failile teine nimi.
upload-not-yours-in-class = Klassis „{ $class }“ on faili „{ $name }“ omanik { $owner }. Seda saab asendada või kustutada ainult tema või klassi omanik. Pane oma failile teine nimi.
upload-name-of-class = „{ $name }“ on sinu klassi „{ $class }“ harjutus. Pane oma failile teine nimi.
upload-no-such = Faili „{ $name }“ ei ole siia üles laaditud.
upload-deleted = Kustutasin faili „{ $name }“ sellest vestlusest. Selle järgi tehtud harjutused jäävad alles.
upload-withdrawn = Eemaldasin faili „{ $name }“ klassist „{ $class }“ koos selle kohta antud kodutöödega. Tulemused jäävad tabelisse.

## One's own record

command-export = ekspordi
    .about = Saa failina kõik, mis sinu kohta on salvestatud
export-done = Siin on sinu andmed: tulemused ({ $count }), eksimuste arvestus, seaded, klassid ja ajakava kanded. Harjutuse sammud kuuluvad selle vestlusele: need saad sealt käsuga { $replay }
forget-sure = See kustutab jäädavalt sinu tulemused ({ $count }), eksimuste arvestuse ja seaded, eemaldab sind klassidest ning tühistab sinu ajakava kanded.
forget-closes = Nendel klassidel ei ole teist juhendajat ja need suletakse: { $classes }
forget-how = Koopia saad enne käsuga { $export }. Jätkamiseks saada { $command }
forget-done = Kustutasin sinu tulemused, eksimuste arvestuse, seaded, klassidesse kuulumise ja ajakava kanded, ka taastamisel kõrvale pandud koopiatest. Alles jäävad:
forget-remains-drills = • Sinu nimi, konto tunnus ja sammud harjutustes, kus sa osalesid, ning sinu märkused ja üleandmised. Need kuuluvad vestluste raamatutesse, päevikutesse ja kordustesse.
forget-remains-for = Need kustutatakse { $days } päeva pärast.
forget-remains-for-good = Neid hoitakse tähtajatult.
forget-remains-uploads = • Sinu üles laaditud failid, nüüd ilma sinu nimeta: { $names }
forget-remains-elsewhere = • See, milleni ma ei ulatu: sõnumid vestlustes, juhendajate salvestatud tabelid ning boti pidaja käes olevad varukoopiad ja vigased failid.

## The operator

operator-not-listed = See Semafor teenindab ainult neid servereid, vestlusi ja inimesi, kelle boti pidaja on nimekirja kandnud. Ligipääsu saamiseks anna talle üks neist tunnustest: { $ids }
operator-bad-allow = SEMAFOR_ALLOW sisaldab väärtust „{ $typed }“, mis ei ole tunnus. Kirjuta tunnused kujul discord:123456789 või telegram:-100123456 ja eralda need komadega.
operator-bad-retention = SEMAFOR_RETENTION_DAYS on „{ $typed }“. Anna päevade arv täisarvuna, kuni { $most }, või 0, et kõik alles hoida.
