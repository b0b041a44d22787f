command-audit = kontrolli
    .also = auditeeri
    .about = Kontrolli lisatud Phylaxi raamatut (CSV või .xlsx) või mõlema jaama raamatuid
audit-how = Lisa rongitelegrammide raamat CSV- või .xlsx-failina ja saada käsk koos sellega. Kui lisad ka teise jaama raamatu, siis võrdlen neid.
audit-too-many = Jaamadevahel on kaks raamatut, seega saada üks või kaks faili.
audit-cannot-read = Faili { $name } ei saa kontrollida. { $cause }
audit-no-register = Ma ei leia sealt rongitelegrammide raamatut. Raamatus on 12 lahtrit: paaritu rong, paarisrong, küsimise aeg, kontrollarv, andmise aeg, kontrollarv, märkused, plaatsau, väljumine, plaatsau, saabumine, nimi.
audit-missing-columns = Päisest puuduvad need raamatu lahtrid: { $columns }. Lisa need ja saada fail uuesti.
audit-two-sections = Need on eri jaamadevahede raamatud ({ $sections }). Saada need ükshaaval või saada ühe jaamadevahe mõlemad raamatud.
audit-train-rows =
    { $count ->
        [one] 1 rongirida
       *[other] { $count } rongirida
    }
audit-book = { $name } ({ $section }, { audit-train-rows }): { $verdict }
audit-book-unplaced = { $name } ({ audit-train-rows }): { $verdict }
audit-clean = rikkumisi ei ole.
audit-found =
    { $count ->
        [one] 1 rikkumine.
       *[other] { $count } rikkumist.
    }
audit-one-book = Punkti d jaoks on vaja ka teise jaama raamatut: võrdlemiseks anna mõlemad failid.
audit-books-agree = Mõlema raamatu andmed ühtuvad.
audit-at = Rida { $row }, lahter { $column }: { $says }
audit-at-point = Rida { $row }, lahter { $column }: { $says } (§2.4 { $point })
audit-jump = kontrollarv ei jätka eelmist. Rongil { $train } on { $shown }, kuid eelmise kande järel peaks olema { $expected } (real { $other }).
audit-wrong-token = rongil { $train } on plaatsau { $written }, kuid selle kontrollarvu juures on ülemine plaatsau { $top }.
audit-broken-run = rongi { $train } plaatsauad ({ $written }) ei ole järjestikused.
audit-outside-section = { $value } ei kuulu { $section } jaamadevahe numbrite hulka.
audit-second-row = rong { $train } on juba kirjas (real { $other }). Iga rongi jaoks on ainult üks rida.
audit-two-trains = { $trains } on ühel real. Igal rongil on oma rida.
audit-no-train = real on andmed, kuid puudub rongi number.
audit-controls-differ = kontrollarvud erinevad: 4. lahtris { $asker }, 6. lahtris { $granter }. See on lubatud ainult kannul saatmisel, mis märgitakse 7. lahtrisse.
audit-tokens-differ = plaatsauad erinevad: välja anti { $issued } (8. lahter), vastu saadi { $received } (10. lahter).
audit-no-control = rongil { $train } on plaatsau, kuid siit puudub kontrollarv.
audit-no-token = rongi { $train } plaatsau on siia märkimata.
audit-books-differ = rongil { $train } on siin { $here }, failis { $book } aga { $there } (real { $other }).
audit-not-in-other = rong { $train } puudub failist { $book }.
audit-unreadable =
    „{ $value }“ ei ole { $expected ->
        [time] kellaaeg. Kirjuta see kujul 10:21.
        [token] plaatsaua number. Kirjuta 6, 4/3, 4–8 või V; kui Excel tegi sellest kuupäeva, vorminda veerg tekstina.
       *[control] kontrollarv. Kirjuta see numbritega.
    }
audit-wrong-column = rong { $train } kuulub lahtrisse { $column }: paaritud rongid esimesse, paarisrongid teise.
audit-no-plates = V tähendab vahetusplaati, kuid { $section } jaamadevahe aparaatidel seda ei ole.
audit-cancelled-with-token = rong { $train } muudeti ära, seega jäävad lahtrid 8–11 täitmata.
audit-not-suspended = rong { $train } sõitis plaatsauata, kuid ükski eelnev telegramm ei katkesta aparaatide tegevust.
audit-not-resumed = rongil { $train } on plaatsau, kuid ükski eelnev telegramm ei taasta aparaatide tegevust.
audit-remarks = Need ei ole rikkumised, kuid vaata üle:
audit-time-order = Rida { $row }: { $time } lahtris { $column } on varasem kui { $earlier } lahtris { $other }.
audit-opposing = Rida { $row }: rong { $train } väljus enne, kui vastassuuna rong { $other } oli saabunud.
audit-no-time =
    Lahtris { $column } puudub kellaaeg { $count ->
        [one] real
       *[other] ridadel
    } { $rows }.

## What the audit reads, in any language's file: other titles for each column, and how notes begin their key words.

audit-titles-1 = paaritu, paaritu rong, paaritu rongi nr
audit-titles-2 = paaris, paarisrong, paarisrongi nr
audit-titles-3 = küsitud, küsimise aeg, teeloa küsimine, teeloa küsimise aeg
audit-titles-4 = küsija kontrollarv
audit-titles-5 = antud, andmise aeg, teeloa andmine, teeloa andmise aeg
audit-titles-6 = andja kontrollarv
audit-titles-7 = märkused, märkmed, märkmeid ja teadaandeid
audit-titles-8 = antud plaatsau, väljaantud plaatsau, plaatsau välja
audit-titles-9 = väljumine, väljumise aeg, rongi minek
audit-titles-10 = saadud plaatsau, plaatsau sisse
audit-titles-11 = saabumine, saabumise aeg, rongi tulek
audit-titles-12 = nimi, naaberjaama korraldaja, naaberjaama korraldaja nimi
audit-total = kokku, summa
audit-cue-suspended = sulen, kirjalike teelubadega, tegevus katkestatud
audit-cue-resumed = saatmist plaatsauadega, teostame plaatsauadega, teostub plaatsauadega, tegevus taastatud
audit-cue-written = kirjalik teeluba, kirjaliku teeloaga, kirjaliku teeloga, kirjaliku loaga
audit-cue-cancelled = ära muudetud, äramuudetud, muudeti ära, ära jäetud, jääb ära, tühistatud
audit-cue-following = kannul
audit-cue-handed-on = saadava plaatsauaga, saadud plaatsauaga
audit-cue-returns = tagasi, naaseb
