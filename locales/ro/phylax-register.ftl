### The register of train telegrams.

## Column titles

phylax-column-1 = Tren impar
phylax-column-2 = Tren par
phylax-column-3 = Ora cererii
phylax-column-4 = Nr. de control la cerere
phylax-column-5 = Ora acordării
phylax-column-6 = Nr. de control la acordare
phylax-column-7 = Observații
phylax-column-8 = Jeton înmânat
phylax-column-9 = Ora plecării
phylax-column-10 = Jeton primit
phylax-column-11 = Ora sosirii
phylax-column-12 = Impiegatul vecin

## The page

phylax-column = rubrica { $column } ({ $title })
phylax-register-title = Registrul de telegrame: { $station } ({ $section })
phylax-register-page = { $title }, pagina { $page } din { $pages }
phylax-register-turn = Pagina { $page }
phylax-register-empty = Este gol. Rândul unui tren se deschide la cererea de cale liberă.
phylax-row-train = Trenul { $train }
phylax-row-asked = 3, 4 · cerut { $first }, control { $second }
phylax-row-granted = 5, 6 · acordat { $first }, control { $second }
phylax-row-out = 8, 9 · jeton { $first }, plecat { $second }
phylax-row-in = 10, 11 · jeton { $first }, sosit { $second }
phylax-head-train = Tren
phylax-head-asked = Cerut
phylax-head-granted = Acordat
phylax-head-out = Plecare
phylax-head-in = Sosire
phylax-offer-cell = { $title }: { $value }
phylax-offer-late = Înscriere întârziată

## Column 7, and lines across the page

phylax-kind-note-work = tren de lucru până la km { $km } și înapoi
phylax-kind-note-banker = împingătoare până la km { $km } și înapoi
phylax-kind-note-through-banker = împingătoare până la stația vecină
phylax-kind-note-to-branch = tren de lucru spre ramificația de la km { $km }
phylax-kind-note-from-branch = tren de lucru de pe ramificația de la km { $km }
phylax-kind-note-rescue = locomotivă de ajutor
phylax-note-following = în urma trenului { $train }
phylax-note-warning = avertisment nr. { $number }
phylax-note-cancelled = anulat
phylax-note-refused = { $time } fără cale liberă: { $reason }
phylax-note-telegram = { $text }
phylax-note-hand-on-granted = { $time } acordat
phylax-note-written = cale liberă scrisă
phylax-note-even-out = jetoanele { $tokens }, pentru echilibrarea aparatelor
phylax-note-halt = se întâlnește în haltă cu { $trains }
phylax-note-stalled = rămas la km { $km }
phylax-note-divided = o parte rămasă la km { $km }
phylax-note-lost = jetonul { $tokens } pierdut
phylax-note-damaged = jetonul { $tokens } stricat
phylax-note-late = înscrise târziu: rubricile { $columns }
phylax-note-struck = tăiat în rubrica { $column }: { $values }
phylax-line-handover = { $time } Serviciul și cheile predate de { $from }, preluate de { $to }
phylax-line-spare-key = { $time } Cheie pierdută; șeful stației a dat cheia de rezervă
phylax-line-new-day = Ziua { $day }

## Writing

phylax-cells-unreadable = Nu pot citi rubricile.
    .next = Scrie fiecare rubrică o singură dată, de la 1 la 12, cu valoarea ei: { $command }
phylax-no-row-yet = Trenul { $train } nu are încă rând.
    .next = Îl primește la cererea de cale liberă.
phylax-book-is-auto = În acest exercițiu rubricile le completează programul.
    .next = Poți adăuga observații în rubrica 7. Ca să ții tu registrul, pornește exercițiul adăugând cuvintele „registru singur”.
phylax-cell-full = Textul nu încape în { $column }.
    .next = Într-o rubrică încap 80 de caractere, iar în rubrica 7 încap 20 de observații.
phylax-cell-wrong = Valoarea { $value } nu este corectă pentru { $column }.
    .next = Verifică ce s-a spus și ce s-a făcut, apoi scrie din nou rubrica. Vezi { $command }
phylax-cell-unknown = Deocamdată nu este nimic de scris în { $column }, deci nu poți înscrie acolo { $value }.
    .next = Scrie numai ce s-a întâmplat și ți s-a comunicat. Vezi { $command }
phylax-cell-late = Înscrierile se fac pe loc, iar pentru aceste rubrici au trecut peste { $minutes } minute: { $columns }.
    .next = O rubrică rămasă goală se scrie cu mențiunea întârzierii: { $command }
phylax-written-late = La trenul { $train }, unele rubrici au fost completate cu întârziere.
    .next = Scrie fiecare rubrică imediat după convorbirea pe care o consemnează.
phylax-row-incomplete = Rândul trenului { $train } este incomplet sau greșit la rubricile: { $columns }.
    .next = Completează-l înainte de a mai cere sau acorda cale liberă: { $command }
phylax-not-your-book = La examen nu poți citi registrul vecinului.
    .next = Citește-l pe al tău: { $command }
