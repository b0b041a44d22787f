### Reading a message, buttons, help and limits.

## Welcome and help

welcome =
    Bun venit la Semafor, simulatorul pentru personalul de mișcare.
    Lucrezi la centralizarea din Titu sau cu jetoanele Phylax între Liiva și Saku, iar celelalte posturi sunt deservite de calculator. Într-un exercițiu ghidat, fiecare greșeală este oprită și explicată, așa că nu poți strica nimic.
    Apasă un buton pentru primul tău tren sau scrie { $drill }
    Caută o regulă cu { $rule } și vezi comenzile cu { $help }.
help-topic-drill = Exercițiu
help-topic-operate = La postul tău
help-topic-records = Evidențe
help-topic-learn = Învățare
help-topic-instruct = Instructor
help-topic-settings = Setări
help-operate-later = comenzile apar după ce începe un exercițiu.
help-more = Dacă trimiți doar numele unei comenzi, alegi restul cu butoanele. Detalii despre o comandă: { $command }
help-usage = Forma: { $usage }
help-example = Exemplu: { $command }
help-names = În orice limbă: { $names }
help-param-command = comandă
    .ask = Ce comandă?
menu-file = fișier
    .ask = Fișierul de citit
menu-second-file = al doilea fișier
    .ask = Un al doilea fișier, dacă e nevoie

## Language

language-own-name = Română
language-en = en
    .also = engleză, engleza
language-ro = ro
    .also = română, românește
language-et = et
    .also = estonă, estoniană
language-param = limbă
    .ask = În ce limbă?
language-param-room = cameră
    .also = canal, grup
    .ask = Pentru toată conversația?
language-choose = Alege limba: ro, et sau en.
language-set = Îți voi răspunde în română.
language-room-set = De acum se vorbește română în această conversație; cine și-a ales altă limbă o păstrează.

## Not understood

small-talk = Nu am găsit nicio comandă în mesaj. Încearcă { $start } sau { $help }.
unknown-command = Nu cunosc comanda „{ $typed }”. Le găsești pe toate cu { $help }.
did-you-mean = Nu am făcut nimic. Poate ai vrut să scrii: { $command }
no-drill = În această conversație nu este în curs niciun exercițiu. Alege unul cu { $command }.
ask-value = Ce alegi?
argument-extra = „{ $typed }” nu se potrivește în această comandă.
argument-number = „{ $typed }” nu se potrivește ({ $argument }): scrie un număr întreg de la { $min } la { $max }.
argument-among = „{ $typed }” nu se potrivește ({ $argument }). Alege dintre: { $known }.
argument-line = „{ $typed }” nu este o linie. Scrie 2 sau II.
argument-time = „{ $typed }” nu este o oră. Scrie de exemplu 10:21.
argument-train = „{ $typed }” nu este un număr de tren. Scrie de exemplu 41.
argument-too-long = Textul este prea lung. Numărul maxim de caractere este { $max }.

## Refusals

finding-locked = Împiedicat: { $holds }
finding-stopped = Oprit, pentru că ar fi o abatere: { $holds }
finding-breach = Abatere: { $holds }
finding-rules = ({ $rules })
finding-rules-reconstructed = ({ $rules }; reconstituit)
finding-reconstructed = (reconstituit)

## Buttons

button-course = Cursul
button-start-drill = { $title }
button-next-drill = Urmează: { $title }
button-again = Din nou
button-try = Încearcă și tu
button-replay = Reluare
button-reveal = Arată-mi
button-without = Fără
button-cancel = Renunță
button-older = Mai vechi
button-take-over = Preiau
button-dispute = Contest
button-forget = Da, șterge
button-stale = Butonul acela nu mai este valabil, așa că nu am făcut nimic. Folosește butoanele din ultimul mesaj.
button-not-yours = Butonul acela este al altcuiva. Trimite tu comanda ca să primești butoanele tale.
button-other-post = Butonul acela ține de alt post, așa că nu am făcut nimic.

## Limits and failures

too-fast = Ai atins limita de mesaje pe minut ({ $limit }). Așteaptă un minut, apoi trimite din nou mesajul.
too-long = Mesajul este prea lung: { $length }, față de limita de { $limit } de caractere. Scurtează-l și trimite-l din nou.
internal-error = A apărut o eroare internă, iar comanda nu a fost executată. Exercițiul a rămas cum era. Dacă se repetă, anunță-l pe cel care administrează botul.
store-full = Discul este plin, așa că nu am executat comanda și nu s-a schimbat nimic. Cere-i administratorului să elibereze spațiu, apoi trimite-o din nou.
store-read-only = Nu pot scrie în directorul de date, așa că nu am executat comanda și nu s-a schimbat nimic. Cere-i administratorului să permită scrierea, apoi trimite-o din nou.
store-failed = Comanda nu a putut fi salvată, așa că nu a fost executată și nu s-a schimbat nimic. Trimite-o din nou; dacă tot nu merge, anunță administratorul.
store-damaged = Un fișier de care are nevoie conversația este deteriorat și nu are o copie bună. A fost pus deoparte. Administratorul poate restaura o copie de siguranță sau poți începe un exercițiu nou.
store-newer-format = Datele conversației au fost salvate de o versiune mai nouă de Semafor, așa că nu le-am atins. Cere-i administratorului să actualizeze botul.
store-recovered = Fișierul exercițiului era deteriorat și l-am refăcut din ultima copie bună. Verifică dacă ultimii tăi pași sunt acolo.
