### The shift log: notes, the computer as a reliever, a room with no drill, and the report.

## Commands

command-notes = märkused
    .about = Näita vahetuse päeviku lahtisi märkusi
command-resolve = lahenda
    .about = Märgi märkus lahendatuks
command-report = aruanne
    .about = Vahetuse aruanne printimiseks või CSV-failina
resolve-param-number = märkus
    .also = nr, märkus nr
    .ask = Mis on märkuse number?
resolve-param-remark = selgitus
    .ask = Kuidas see lahendati?
report-param-date = kuupäev
    .ask = Mis päeva kohta?
button-resolve = Sulgen nr { $number }
button-report = Vahetuse aruanne

## Notes

handover-numbered-note = Märkus: { $note } (nr { $number })
note-kept = Kirjas. Märkus on igal üleandmisel kaasas, kuni keegi saadab { $resolve }.
notes-carried = Märkus jääb lahtiseks, kuni sulged selle käsuga { $resolve } ja märkuse numbriga.
notes-full = Märkust ei salvestatud: päevikus on juba { $limit } lahtist märkust. Vaata neid käsuga { $notes }, sulge mõni käsuga { $resolve } ja saada märkus uuesti.
notes-none = Lahtisi märkusi ei ole. Uue saad kirjutada käsuga { $note }.
notes-heading = Lahtisi märkusi: { $count }
notes-entry = Nr { $number }: { $note } ({ $signed })
note-closed = { $person } sulgeb märkuse nr { $number }: { $note }
note-remark = Lahendus: { $remark }
note-already-closed = Märkus nr { $number } on juba suletud.
note-unknown = Märkust nr { $number } ei ole.
note-closing-words = sulge, lahenda, lahendatud, tehtud, kustuta
note-to-close = Ma ei pannud midagi kirja. Märkuse { $number } sulgemiseks saada { $resolve }
resolve-which = Lisa käsule selle märkuse number, mida tahad sulgeda.

## The right person

person-which = Keda sa mõtled („{ $typed }“): { $people }? Vajuta nuppu või saada käsk uuesti ja maini teda @-märgiga.
handover-loose-name = Ma ei tunne siin kedagi nimega { $name }, seega saab vastu võtta igaüks, kellel on see nimi. Kindla kontoga sidumiseks saada { $command } uuesti ja maini teda @-märgiga.
handover-reminder = Meeldetuletus: { $from } on ikka ametis ja ootab, et { $to } saadaks { $takeover } või { $dispute }.
handover-answer-first = Sulle antakse üle teist töökohta ({ $posts }). Vasta kõigepealt sellele käsuga { $takeover } või { $dispute }.

## The computer

handover-computer = arvuti
    .also = arvutile
relief-accepted = { $time }: { $from } andis korrateenistuse ja võtmed üle arvutile ({ $posts }). Allkirjad on antud. Olukord:
relief-back = Teenistusse naasmiseks saada { $takeover }.
relief-owed = Arvuti ei anna allkirja, kuni sul on tegemata: { $owed }.
    .next = Tee see enne ära ja anna siis teenistus üle. Abi saad käsuga { $hint }.
relief-which-post = Arvutilt teenistuse vastuvõtmiseks vali töökoht: { $commands }
relief-offered = { $time }: arvuti annab korrateenistuse üle ({ $posts }); vastu võtab { $to }. Arvuti ülevaade:
relief-item = { $item }) { $says }
relief-item-word = punkt
    .also = punktis, rida
relief-check-guided = Üks punkt on vale. Vaata tegelikku seisu käsuga { $status } ja kirjuta vale punkti number käsu { $dispute } järele. Allkiri anna käsuga { $takeover } alles siis, kui ülevaade on õige.
relief-check-exam = Vastutad selle eest, millele alla kirjutad. Kui mõni punkt on vale, kirjuta selle number käsu { $dispute } järele.
relief-how = Arvuti jääb ametisse, kuni annad allkirja käsuga { $takeover }.
relief-how-with-box = Arvuti jääb ametisse, kuni oled kontrollarvu üle vaadanud ({ $apparatus }) ja saatnud selle käsuga { $takeover }.
relief-caught = Hästi märgatud: punkt { $item } oli vale. Arvuti parandab selle.
relief-declined = { $time }: { $to } ei võta teenistust vastu: { $reason }
    Arvuti jääb ametisse ja alustab üleandmist uuesti, kui saadad { $takeover }.
relief-reason = Vale punkt: { $item }) { $says }
relief-stale = Olukord on vahepeal muutunud, seega saad uue ülevaate.
relief-which-item = Milline punkt on vale? Kirjuta selle number (1–{ $count }) käsu { $dispute } järele. Tegelikku seisu näitab { $status }.
relief-unchecked = Kirjutad alla ülevaatele, milles on viga.
    .next = Võrdle iga punkti tegeliku seisuga ({ $status }) ja kirjuta vale punkti number käsu { $dispute } järele.
relief-overlooked = Kirjutasid alla ülevaatele, mille punkt { $item } oli vale. Tegelikult: { $truth }
    .next = Enne allkirja andmist võrdle ülevaadet tegeliku seisuga ({ $status }) ja erinevuse korral saada { $dispute }.
relief-item-true = Vaidlustad punkti { $item }, mis on õige.
    .next = Võrdle teisi punkte tegeliku seisuga ({ $status }): kellaaegu, numbreid ja seda, mis on vaba või hõivatud.
relief-reserved = Arvuti annab seda töökohta ({ $post }) parajasti üle; vastu võtab { $to }.
    .next = Tööle saab asuda ainult selle üleandmisega: kontrolli ülevaadet ja saada siis { $dispute } või { $takeover }.
relief-why-dispute = Ülevaate punkt { $item } erineb sellest, mida näitab { $status }.
upload-takeover-late = Sellise „takeover“ kellaajaga ei jää õppijal midagi teha. Vali aeg vahemikus { $from }–{ $until }, enne kui viimane rong on oma sõidu lõpetanud.
relief-why-sign = Ülevaade on õige, nii et võid teenistuse allkirja vastu üle võtta.

## A room with no drill

desk-offered = { $time }: { $from } annab vahetuse üle; vastu võtab { $to }.
desk-no-notes = Lahtisi märkusi ei ole.
desk-accepted = { $time }: vahetuse andis üle { $from }, võttis vastu { $to }. Mõlemad andsid allkirja.
desk-disputed =
    { $time }: { $to } vaidlustab üleandmise: { $reason }
    { $from } jääb ametisse ja võib vahetuse uuesti üle anda.
desk-no-computer = Arvuti võtab töö üle ainult harjutuses, aga praegu harjutust ei käi. Nimeta inimene või alusta harjutust käsuga { $drill }.
desk-full = Siin on juba { $limit } üleandmist ootel. Enne tuleb mõnele neist vastata käsuga { $takeover } või { $dispute }.
desk-log-entry = { $date } { $time } · { $from } → { $to } · { $result }
handover-dispute-notes = Märkused on puudulikud

## The report

report-title = Vahetuse aruanne, { $date }
report-drill = { $railway }, { $from }–{ $until }
report-drill-running = { $railway }, alates kella { $from }; vahetus veel kestab
report-desk = Vahetuse päevik, { $from } – { $until }
report-simulated = Õppesimulaatori väljavõte. Kellaajad on harjutuse omad.
report-print = Printimiseks või PDF-ina salvestamiseks ava fail brauseris.
report-none = Sellist vahetust ma siit ei leidnud. Päevik algab käsuga { $note } või { $drill }.
report-nothing = Kandeid ei ole.
report-duty = Teenistuses
report-log = Märkused ja üleandmised
report-trains = Rongid
report-open = Praegu lahtised märkused
report-handover = Üleandmine: { $result }
report-noted = Märkus { $number }
report-resolved = Märkus { $number } suletud
report-column-time = Aeg
report-column-who = Kes
report-column-entry = Kanne
report-column-details = Sisu
report-column-post = Töökoht
report-column-from = Alates
report-column-until = Kuni
report-column-train = Rong
report-column-way = Suund
report-column-booked = Plaaniline aeg
report-column-actual = Tegelik aeg
report-column-late = Hilinemine (min)
report-column-number = Nr
report-column-date = Kuupäev
report-column-note = Märkus
