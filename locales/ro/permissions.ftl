### Who may do what, a person's own record, and the operator's settings.

permission-elsewhere = Roagă instructorul sau fă asta în privat cu mine.
permission-host-only = Limba și fusul orar ale conversației le stabilește { $host } sau un administrator.
permission-own-language = Limba ta o alegi cu { $command }
permission-schedule-owner = O poate anula doar { $owner }, care a programat-o, sau un administrator.
permission-class-instructor = Doar un instructor al clasei „{ $class }” ({ $instructors }) poate face asta. Rezultatele tale le vezi cu { $own }, iar temele, cu { $homework }.
permission-class-owner = Doar { $owner }, titularul clasei „{ $class }”, poate face asta.
permission-exam-replay = Reluarea unui examen o văd doar participanții, instructorul lor și administratorii. Începe un exercițiu al tău cu { $command }
permission-others-marks = Punctajele celorlalți le văd doar ei și instructorul lor.

## Marks asked for in a group

personal-sent = { $name }, ți-am răspuns în privat.
personal-open = { $name }, răspunsul este numai pentru tine, iar eu nu-ți pot scrie primul. Deschide linkul și apasă Start: { $link }
personal-anonymous = Punctajele le trimit unei singure persoane, iar eu nu știu cine ești. Întreabă din nou sub numele tău.
personal-ask-again = Acum îți pot scrie. Întreabă din nou în grup și îți răspund aici.

## Whose an upload is

upload-param-delete = șterge
    .ask = Numele unui fișier al tău pe care îl ștergi
upload-is-yours = Doar tu sau un administrator îl puteți înlocui sau șterge ({ $command }).
upload-replaced = Înlocuiește fișierul „{ $name }” încărcat mai demult de { $owner }.
upload-open-to-class = Clasa „{ $class }” îl poate folosi în orice conversație.
upload-not-yours = Fișierul „{ $name }” a fost încărcat de { $owner }. Doar această persoană sau un administrator îl poate înlocui sau șterge. Dă-i fișierului tău alt nume.
upload-not-yours-in-class = În clasa „{ $class }”, fișierul „{ $name }” a fost încărcat de { $owner }. Doar această persoană sau titularul clasei îl poate înlocui sau șterge. Dă-i fișierului tău alt nume.
upload-name-of-class = „{ $name }” este un exercițiu al clasei tale, „{ $class }”. Dă-i fișierului tău alt nume.
upload-no-such = Aici nu este încărcat niciun fișier „{ $name }”.
upload-deleted = Am șters „{ $name }” din această conversație. Exercițiile lucrate după el rămân în evidență.
upload-withdrawn = Am retras „{ $name }” din clasa „{ $class }”, împreună cu temele date din el. Rezultatele rămân în catalog.

## One's own record

command-export = exportă
    .about = Primești într-un fișier tot ce se păstrează despre tine
export-done = Iată datele tale: rezultatele ({ $count }), regulile la care greșești, setările, clasele și programările. Pașii unui exercițiu aparțin conversației lui: îi iei de acolo cu { $replay }
forget-sure = Se vor șterge definitiv rezultatele tale ({ $count }), evidența regulilor la care greșești și setările tale. Vei ieși din clase, iar programările tale se vor anula.
forget-closes = Aceste clase nu au alt instructor și se vor închide: { $classes }
forget-how = Cu { $export } îți poți lua întâi o copie. Ca să continui, trimite { $command }
forget-done = Am șters rezultatele, evidența greșelilor, setările, înscrierile în clase și programările tale, inclusiv din copiile puse deoparte la o restaurare. Ce rămâne:
forget-remains-drills = • Numele, identificatorul contului și pașii tăi din exercițiile la care ai luat parte, precum și notele și predările tale. Ele țin de registrele, jurnalele și reluările conversațiilor.
forget-remains-for = Acestea se șterg după { $days ->
        [one] o zi
        [few] { $days } zile
       *[other] { $days } de zile
    }.
forget-remains-for-good = Acestea se păstrează fără limită de timp.
forget-remains-uploads = • Fișierele încărcate de tine, de acum fără numele tău: { $names }
forget-remains-elsewhere = • Ce nu pot șterge eu: mesajele din conversații, tabelele salvate de instructori și eventualele copii de siguranță sau fișiere deteriorate păstrate de operatorul botului.

## The operator

operator-not-listed = Acest Semafor răspunde doar în serverele și conversațiile și doar persoanelor trecute pe listă de operatorul lui. Ca să primești acces, trimite-i operatorului unul dintre acestea: { $ids }
operator-bad-allow = SEMAFOR_ALLOW conține „{ $typed }”, care nu este un identificator. Scrie identificatori precum discord:123456789 sau telegram:-100123456, despărțiți prin virgule.
operator-bad-retention = SEMAFOR_RETENTION_DAYS este „{ $typed }”. Scrie un număr întreg de zile, cel mult { $most }, sau 0 ca să se păstreze totul.
