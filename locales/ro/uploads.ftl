### An instructor's own drills, timetables and stations.

upload-param-railway = stație
    .ask = Pentru ce stație sau interval este mersul trenurilor?
upload-attach-one = Atașează la comandă un singur fișier de cel mult { $kilobytes } KB: un exercițiu sau o stație în YAML ori un mers al trenurilor în CSV sau .xlsx.
upload-too-big = Fișierul depășește limita de { $kilobytes } KB. Micșorează-l și trimite-l din nou.
upload-not-fetched = Nu am putut prelua fișierul. Trimite-l din nou.
upload-busy = Acum verific alte fișiere. Trimite-l pe al tău din nou peste un minut.
upload-too-hard = Fișierul nu a putut fi verificat în { $seconds } de secunde și în memoria permisă, așa că nu l-am păstrat. Folosește mai puține linii, pârghii sau trenuri.
upload-kept = „{ $name }” este verificat și păstrat pentru această conversație. Începe cu { $command }
upload-not-kept = Nu am păstrat fișierul. Corectează greșelile de mai jos și trimite-l din nou:
upload-drill-checked = Calculatorul l-a parcurs până la capăt. Trenuri: { $trains }.
upload-name-taken = „{ $name }” este numele unui exercițiu din Semafor. Schimbă câmpul id.
upload-room-full = O conversație păstrează cel mult { $perRoom } de fișiere. Folosește unul dintre aceste nume ca să-l înlocuiești: { $names }
upload-unsafe = Aparatele descrise nu sunt sigure.
upload-unworkable = Calculatorul nu l-a putut duce la capăt. Dă-le trenurilor mai mult timp sau alte linii. La ora { $time } situația era:

## Faults in a file

upload-at-line = Rândul { $line }: { $cause }
upload-empty = Fișierul este gol.
upload-not-text = Acesta nu este un fișier text. Salvează-l ca YAML sau CSV.
upload-not-fields = Un fișier YAML este alcătuit din câmpuri precum „id: exercitiul-meu”. Numele unui fișier cu mersul trenurilor trebuie să se termine în .csv sau .xlsx.
upload-yaml-tab-as-indent = indentează cu spații, nu cu taburi.
upload-yaml-duplicate-key = câmpul apare de două ori. Păstrează unul singur.
upload-yaml-bad-indent = indentarea nu este uniformă. Aliniază rândul cu cele vecine.
upload-yaml-missing-char = aici lipsește o ghilimea, o paranteză, o virgulă, o liniuță sau un spațiu.
upload-yaml-block-as-implicit-key = verifică indentarea și pune între ghilimele textul care conține două puncte.
upload-yaml-other = textul nu este YAML valid ({ $detail }).
upload-yaml-two-documents = aici începe un al doilea document. Încarcă-le pe rând.
upload-yaml-aliases = Un alias (*nume) nu este definit sau se repetă prea mult. Scrie valorile direct.
upload-unknown-field = câmpul „{ $field }” nu există. Verifică scrierea sau șterge-l.
upload-missing-field = câmpul „{ $field }” lipsește sau este gol. Completează-l.
upload-wrong-type = „{ $field }” trebuie să fie { $expected }.
upload-type-text = un text, la nevoie între ghilimele
upload-type-number = un număr fără ghilimele, întreg dacă numără ceva
upload-type-list = o listă
upload-type-fields = un grup de câmpuri
upload-type-other = o valoare de alt fel
upload-too-many = „{ $field }” este prea mare sau prea lung. Limita este { $limit }.
upload-too-few = „{ $field }” este prea mic sau prea scurt. Minimul este { $limit }.
upload-among = „{ $field }” trebuie să fie una dintre valorile: { $values }.
upload-pattern = „{ $field }” trebuie să aibă forma { $pattern }. Un id are litere mici, cifre și cratime.
upload-time = „{ $field }” trebuie să fie o oră, de exemplu 10:21.
upload-translated = „{ $field }” trebuie să fie un singur text sau câte unul sub en, ro și et.
upload-other = „{ $field }”: { $detail }
upload-refused = { $holds } { $next }
upload-script-word = „{ $typed }” nu se potrivește. Scrie rândul așa cum ai scrie comanda.
upload-script-missing = lipsește „{ $missing }”. Completează-l.
upload-script-not-instructor = aici se poate scrie doar o comandă de instructor, precum „deranjament” sau „întârziere”.

## Timetables

upload-which-railway = Spune pentru ce stație sau interval este mersul trenurilor, de exemplu { $command }. Există: { $names }.
upload-no-header = Nu am găsit capul de tabel. Dă coloanelor aceste titluri: { $headings }.
upload-no-trains = sub capul de tabel nu este niciun tren. Adaugă câte un rând pentru fiecare.
upload-column-twice = coloana „{ $column }” repetă una anterioară. Păstrează una singură.
upload-bad-cell = „{ $typed }” nu se potrivește în coloana „{ $column }”. Scrie trenul ca 21, ora ca 10:21, linia ca II, iar locul după nume.
upload-ignored-columns = Coloane pe care nu le-am folosit: { $columns }.
