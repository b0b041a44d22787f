### The register of train telegrams.

## Column titles

phylax-column-1 = Paaritu rong
phylax-column-2 = Paarisrong
phylax-column-3 = Küsimise aeg
phylax-column-4 = Küsija kontrollarv
phylax-column-5 = Andmise aeg
phylax-column-6 = Andja kontrollarv
phylax-column-7 = Märkused
phylax-column-8 = Antud plaatsau
phylax-column-9 = Väljumise aeg
phylax-column-10 = Saadud plaatsau
phylax-column-11 = Saabumise aeg
phylax-column-12 = Naaberjaama korraldaja

## The page

phylax-column = { $column } ({ $title })
phylax-register-title = Rongitelegrammide raamat: { $station } ({ $section })
phylax-register-page = { $title }, lk { $page }/{ $pages }
phylax-register-turn = Lk { $page }
phylax-register-empty = Raamat on tühi. Rongi rida algab teeloa küsimisega.
phylax-row-train = Rong { $train }
phylax-row-asked = 3, 4 · küsitud { $first }, kontrollarv { $second }
phylax-row-granted = 5, 6 · antud { $first }, kontrollarv { $second }
phylax-row-out = 8, 9 · plaatsau { $first }, väljus { $second }
phylax-row-in = 10, 11 · plaatsau { $first }, saabus { $second }
phylax-head-train = Rong
phylax-head-asked = Küsimine
phylax-head-granted = Andmine
phylax-head-out = Minek
phylax-head-in = Tulek
phylax-offer-cell = { $title }: { $value }
phylax-offer-late = Märgi hilinenuks

## Column 7, and lines across the page

phylax-kind-note-work = töörong { $km }. kilomeetrini ja tagasi
phylax-kind-note-banker = tõukevedur { $km }. kilomeetrini ja tagasi
phylax-kind-note-through-banker = tõukevedur naaberjaamani
phylax-kind-note-to-branch = töörong haruteele { $km }. kilomeetril
phylax-kind-note-from-branch = töörong haruteelt { $km }. kilomeetrilt
phylax-kind-note-rescue = abivedur
phylax-note-following = nr. { $train } kannul
phylax-note-warning = hoiatus nr. { $number }
phylax-note-cancelled = ära muudetud
phylax-note-refused = { $time } teeluba ei antud: { $reason }
phylax-note-telegram = { $text }
phylax-note-hand-on-granted = { $time } lubatud
phylax-note-written = kirjalik teeluba
phylax-note-even-out = plaatsauad { $tokens } arvu normeerimiseks
phylax-note-halt = vahetus peatuskohal: { $trains }
phylax-note-stalled = jäi seisma { $km }. kilomeetril
phylax-note-divided = osa jäeti { $km }. kilomeetrile
phylax-note-lost = plaatsau { $tokens } kadunud
phylax-note-damaged = plaatsau { $tokens } rikkis
phylax-note-late = hiljem kirjutatud: lahtrid { $columns }
phylax-note-struck = lahtris { $column } maha tõmmatud: { $values }
phylax-line-handover = Kell { $time } korrateenistuse ja võtmed andis üle { $from }, võttis vastu { $to }
phylax-line-spare-key = Kell { $time } võti kadunud; jaamaülem andis tagavaravõtme
phylax-line-new-day = { $day }. päev

## Writing

phylax-cells-unreadable = Ma ei saa neist lahtritest aru.
    .next = Kirjuta iga lahter (1–12) üks kord koos väärtusega: { $command }
phylax-no-row-yet = Rongil { $train } ei ole veel rida.
    .next = Rida algab teeloa küsimisega.
phylax-book-is-auto = Selles harjutuses täidab lahtreid arvuti.
    .next = Ise võid kirjutada märkusi lahtrisse 7. Kui tahad kogu raamatut pidada, lisa harjutust alustades käsu lõppu „{ drill-param-book }={ drill-book-self }“.
phylax-cell-full = Lahtrisse { $column } see ei mahu.
    .next = Lahtrisse mahub 80 märki ja lahtrisse 7 mahub 20 märkust.
phylax-cell-wrong = Lahtrisse { $column } ei sobi { $value }.
    .next = Kontrolli, mida öeldi ja tehti, ning täida lahter uuesti. Vaata seisu: { $command }
phylax-cell-unknown = Praegu peab lahter { $column } tühjaks jääma, seega { $value } sinna ei kuulu.
    .next = Kirjuta ainult seda, mis on juhtunud ja sulle teatatud. Vaata seisu: { $command }
phylax-cell-late = Kanded tehakse kohe, aga nende lahtrite puhul on möödunud üle { $minutes } minuti: { $columns }.
    .next = Tühjaks jäänud lahter täidetakse hilinemise märkega: { $command }
phylax-written-late = Rongi { $train } lahtrid täideti hilinemisega.
    .next = Täida iga lahter kohe pärast vastavat läbirääkimist.
phylax-row-incomplete = Rongi { $train } real on täitmata või valed lahtrid: { $columns }.
    .next = Täida need enne järgmise teeloa küsimist või andmist: { $command }
phylax-not-your-book = Eksamil ei saa naabri raamatut lugeda.
    .next = Loe enda oma: { $command }
