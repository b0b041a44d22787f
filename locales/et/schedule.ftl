### A room's schedule and its time zone.

command-schedule = ajakava
    .also = planeeri
    .about = Pane harjutus või vahetus ajakavva, ühekordselt või igaks nädalaks
schedule-param-cancel = tühista
    .also = kustuta
    .ask = Kas tühistada?
schedule-param-list = nimekiri
    .ask = Kas näidata ajakava?
schedule-param-shift = vahetus
    .ask = Kas vahetus uue sõiduplaani ja päris kellaajaga?
schedule-param-when = millal
    .ask = Millal? Näiteks: homme kell 18 või igal reedel kell 9
# Words that may stand before a drill's name.
schedule-drill-words = harjutus, harjutuse
schedule-example-once = homme kell 18
schedule-example-weekly = igal reedel kell 9
schedule-heading = Selle vestluse ajakava:
schedule-empty = Selle vestluse ajakava on tühi.
schedule-how = Harjutus: { $once } · Iganädalane vahetus: { $weekly }
schedule-how-to-cancel = Tühistamiseks: { $command }
schedule-line = nr { $number } · { $title } · { $when } · { $person }
schedule-line-weekly = nr { $number } · { $title } · igal nädalal; järgmine kord: { $when } · { $person }
schedule-plain-shift = Vahetus
schedule-shift-at = Vahetus ({ $name })
schedule-added = Lisasin ajakavva:
schedule-cancelled = Tühistasin:
schedule-will-call = Annan siin { $minutes } minutit enne märku.
schedule-zone = Ajavöönd on { $zone } ({ $command }).
schedule-which-drill = Milline harjutus? Kirjuta selle nimi või number kursuses ja seejärel aeg. Harjutusi näitab { $command }.
schedule-which-entry = Kirjuta selle kande number, mida soovid tühistada.
schedule-shift-needs-railway = Vahetus tehakse jaamas või jaamavahel, mitte kursuse harjutuses. Vali üks neist või jäta valimata, kui simulatsiooni pole vaja: { $names }
schedule-for-one = See harjutus algab üleandmisega ühele inimesele, seega saab seda ajakavva panna ainult privaatvestluses. Klassile anna see kodutööks: { $command }
schedule-clash = Vestluses saab korraga käia üks harjutus ja see aeg on juba võetud. Vali teine aeg või tühista enne see:
schedule-full = Vestluse ajakavva mahub kuni { $limit } kannet. Tühista enne mõni: vaata { $command }
schedule-call = Kell { $time }, { $minutes } min pärast, algab siin: { $title }.
schedule-starts = Algab harjutus, mille pani ajakavva { $person }.
news-clock-unstaffed = Harjutus ootab, kuni keegi ametisse asub.
news-clock-started = Kell läheb käima: { $time }.
schedule-shift-begins = Algab kella { $time } vahetus. Päevikut loed käsuga { $log } ja täiendad käsuga { $note }.
schedule-waits = Praegu peaks algama { $title }, kuid siin käib teine harjutus. Alustan, kui see tunni jooksul lõpeb ({ $command }).
schedule-gave-up = Jäi ära, sest vestlus oli terve tunni hõivatud: { $title } ({ $when }).
schedule-missed = Jäi ära, sest ma ei töötanud sel ajal: { $title } ({ $when }).
schedule-next = Järgmine kord: { $when }.
schedule-failed = Praegu pidi algama, kuid ma ei saa alustada: { $title }.

## The time zone

command-timezone = ajavöönd
    .about = Vaata või määra selle vestluse ajavöönd
timezone-param-zone = vöönd
    .ask = Milline vöönd või linn? Näiteks: Europe/Tallinn
# Names that the time zone database does not have.
timezone-places = Eesti=Europe/Tallinn, Tartu=Europe/Tallinn, Helsingi=Europe/Helsinki, Soome=Europe/Helsinki, Riia=Europe/Riga, Berliin=Europe/Berlin, Bukarest=Europe/Bucharest, Brüssel=Europe/Brussels
timezone-is = Selle vestluse ajavöönd on { $zone }; kell on seal praegu { $time }.
timezone-how = Muutmiseks: { $command }
timezone-set = Juba määratud algusajad ja tähtajad ei nihku.
timezone-fixed = Selles vööndis suveaega ei ole; kellakeeramise arvestamiseks nimeta linn. Juba määratud algusajad ja tähtajad ei nihku.
timezone-unknown = Ajavööndit „{ $typed }“ ma ei tunne. Nimeta pealinn või vöönd: { $command }
