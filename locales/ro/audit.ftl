command-audit = verifică
    .also = auditează
    .about = Verifică un registru Phylax atașat (CSV sau .xlsx) sau registrele ambelor stații
audit-how = Atașează un registru Phylax ca fișier CSV sau .xlsx și trimite comanda odată cu el. Dacă atașezi și registrul celeilalte stații, le compar.
audit-too-many = Un interval de stație are două registre, așa că trimite un fișier sau două.
audit-cannot-read = { $name } nu poate fi verificat. { $cause }
audit-no-register = Nu găsesc în el un registru Phylax. Registrul are 12 coloane: tren impar, tren par, ora cererii, număr de control, ora acordării, număr de control, observații, jeton, plecare, jeton, sosire, nume.
audit-missing-columns = Din antet lipsesc aceste coloane ale registrului: { $columns }. Adaugă-le și trimite-l din nou.
audit-two-sections = Registrele sunt ale unor intervale diferite ({ $sections }). Trimite-le pe rând sau trimite ambele registre ale aceluiași interval.
audit-train-rows =
    { $count ->
        [one] un rând de tren
        [few] { $count } rânduri de tren
       *[other] { $count } de rânduri de tren
    }
audit-book = { $name } ({ $section }, { audit-train-rows }): { $verdict }
audit-book-unplaced = { $name } ({ audit-train-rows }): { $verdict }
audit-clean = nicio abatere.
audit-found =
    { $count ->
        [one] o abatere.
        [few] { $count } abateri.
       *[other] { $count } de abateri.
    }
audit-one-book = Pentru verificarea de la §2.4 d este nevoie și de registrul celeilalte stații: trimite ambele fișiere, ca să le compar.
audit-books-agree = Cele două registre concordă.
audit-at = Rândul { $row }, coloana { $column }: { $says }
audit-at-point = Rândul { $row }, coloana { $column }: { $says } (§2.4 { $point })
audit-jump = numerele de control nu se leagă. Trenul { $train } are { $shown }, dar din înscrierea precedentă rezultă { $expected } (rândul { $other }).
audit-wrong-token = trenul { $train } are jetonul { $written }, dar numărului său de control îi corespunde jetonul { $top }.
audit-broken-run = jetoanele trenului { $train } ({ $written }) nu sunt consecutive.
audit-outside-section = { $value } nu este printre numerele intervalului { $section }.
audit-second-row = trenul { $train } este deja înscris (rândul { $other }). Un tren ocupă un singur rând.
audit-two-trains = trenurile { $trains } sunt înscrise pe același rând. Fiecare tren are rândul lui.
audit-no-train = rândul are cifre, dar nu are număr de tren.
audit-controls-differ = numerele de control diferă: { $asker } în coloana 4, { $granter } în coloana 6. Doar o expediere în urmărire, notată în coloana 7, permite asta.
audit-tokens-differ = jetoanele diferă: s-a dat { $issued } (coloana 8), s-a primit { $received } (coloana 10).
audit-no-control = trenul { $train } are jeton, dar aici lipsește numărul de control.
audit-no-token = jetonul trenului { $train } nu este înscris aici.
audit-books-differ = trenul { $train } are aici { $here }, dar { $there } în { $book } (rândul { $other }).
audit-not-in-other = trenul { $train } lipsește din { $book }.
audit-unreadable =
    „{ $value }” nu este { $expected ->
        [time] o oră. Scrie-o ca 10:21.
        [token] un jeton. Scrie 6, 4/3, 4–8 sau V; dacă Excel a făcut din el o dată, formatează coloana ca text.
       *[control] un număr de control. Scrie-l cu cifre.
    }
audit-wrong-column = trenul { $train } se scrie în coloana { $column }: cele impare în 1, cele pare în 2.
audit-no-plates = V înseamnă placă de încrucișare, iar aparatele de pe intervalul { $section } nu au așa ceva.
audit-cancelled-with-token = trenul { $train } a fost anulat, deci coloanele 8–11 rămân goale.
audit-not-suspended = trenul { $train } a circulat fără jeton, dar mai sus nu este înscrisă nicio telegramă de suspendare a circulației cu jetoane.
audit-not-resumed = trenul { $train } are jeton, dar mai sus nu este înscrisă nicio telegramă de reluare a circulației cu jetoane.
audit-remarks = Următoarele nu sunt abateri, dar merită verificate:
audit-time-order = Rândul { $row }: ora { $time } din coloana { $column } este anterioară orei { $earlier } din coloana { $other }.
audit-opposing = Rândul { $row }: trenul { $train } a plecat înainte să sosească trenul { $other }, de sens contrar.
audit-no-time =
    În coloana { $column } lipsește ora pe { $count ->
        [one] rândul
       *[other] rândurile
    } { $rows }.

## What the audit reads, in any language's file: other titles for each column, and how notes begin their key words.

audit-titles-1 = impar, tren impar, trenuri impare, nr. tren impar, fără soț
audit-titles-2 = par, tren par, trenuri pare, nr. tren par, cu soț
audit-titles-3 = cerut, cerere, ora cererii, cerut la
audit-titles-4 = control cerere, număr de control cerere, control la cerere
audit-titles-5 = acordat, acordare, ora acordării, acordat la
audit-titles-6 = control acordare, număr de control acordare, control la acordare
audit-titles-7 = observații, mențiuni, însemnări
audit-titles-8 = jeton dat, jeton plecare, jeton înmânat
audit-titles-9 = plecare, ora plecării, plecat
audit-titles-10 = jeton primit, jeton sosire
audit-titles-11 = sosire, ora sosirii, sosit
audit-titles-12 = nume, vecin, impiegat vecin, numele impiegatului vecin
audit-total = total, total general
audit-cue-suspended = suspendat, suspendare, se suspendă
audit-cue-resumed = reluat, reluare, se reia
audit-cue-written = cale liberă scrisă
audit-cue-cancelled = anulat, anulare, suprimat
audit-cue-following = în urma, urmărire, urmează
audit-cue-handed-on = jetonul trenului, jetonul adus, predat direct, dat mai departe
audit-cue-returns = înapoi, întoarce, întors, revine, retur
