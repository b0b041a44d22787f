### Timetables in CSV and .xlsx.

timetable-start = Exercițiul începe la { $start }.
timetable-span = Ultimul tren este prevăzut la { $last }.
timetable-next-day = Trenuri de după miezul nopții, în ziua următoare: { $trains }. Ca să stabilești tu zilele, adaugă o coloană cu data sau scrie ora 00:10 din ziua următoare ca 24:10.
timetable-renamed = „{ $wanted }” are deja un înțeles la pornirea unui exercițiu, așa că acesta se numește „{ $name }”.
timetable-reserved-id = „{ $name }” are deja un înțeles la pornirea unui exercițiu. Alege alt id.
timetable-names = Am citit stațiile astfel: { $names }.
timetable-name-as = { $typed } → { $place }
timetable-skipped-rows = Rânduri fără tren, peste care am trecut: { $rows }.
timetable-which-column = ce cuprinde coloana „{ $column }”? În ea scrie „{ $typed }”, așa că fără ea un tren ar putea ieși altfel. Șterge-o sau dă-i unul dintre aceste titluri: { $headings }.
timetable-bad-place = „{ $typed }” din coloana „{ $column }” nu este o stație de aici. Scrie stația dinspre care vine sau spre care pleacă trenul: { $places }.
timetable-bad-route = „{ $typed }” din coloana „{ $column }” nu este o relație. Scrie cele două capete cu o liniuță între ele.
timetable-bad-stop = „{ $typed }” din coloana „{ $column }” nu este durata unei opriri. Scrie-o în minute.
timetable-bad-date = „{ $typed }” din coloana „{ $column }” nu este o dată. Scrie-o ca 31.12.2026.
timetable-too-many = Fișierul are prea multe trenuri: { $count }, față de limita de { $limit }. Împarte-l pe ture.
timetable-too-long = acest tren circulă la peste { $hours } de ore după primul. Verifică data sau trimite fiecare zi în alt fișier.

## Words in a file. Case, diacritics and full stops do not matter, and every language's words are taken.

timetable-heading-fillers = nr, număr, numărul, ora, oră, stația, stație, st, gara, de, programată, prevăzută, planificată, min
timetable-heading-train = tren, trenul, trenului, tr, rang și nr tren, rang și număr, rang tren nr
timetable-heading-number = nr, număr, numărul
timetable-heading-from = de la, din, dinspre, proveniență, proveniența, prov, origine, originea, din direcția, dinspre direcția, direcția de sosire, vine de la, vine din, sosește de la, sosește din, stația de plecare, stație de plecare, stația plecare, stație plecare, gara de plecare, stația de formare, de la stația, de unde
timetable-heading-to = spre, la, către, până la, destinație, destinația, dest, în direcția, spre direcția, direcția de plecare, direcția de mers, merge la, merge spre, pleacă spre, pleacă la stația, stația de sosire, stație de sosire, stația sosire, stație sosire, gara de sosire, stația finală, încotro
timetable-heading-on = linia, linie, liniei, lin, l, peron, peronul, linia peron, garare, linia garare, linie garare, linia primire, linie primire, linia sosire, linia plecare, pe linia
timetable-heading-arrives = sosire, sosirea, sosirii, sosiri, sosește, sosește la, sosit, sos
timetable-heading-departs = plecare, plecarea, plecării, plecări, pleacă, pleacă la, plecat, plec, pl
timetable-heading-kind = rang, rangul, fel, felul, tip, tipul, categorie, categoria, cat, rang tren, tip tren, felul trenului, rangul trenului, categoria trenului
timetable-heading-route = relație, relația, rută, ruta, traseu, traseul
timetable-heading-stop = oprire, oprirea, opr, staționare
timetable-heading-date = data, ziua, zi
timetable-heading-other = observații, obs, mențiuni, note, nr crt, crt, poz, operator, operatorul, circulă, zile, zile circulație, durată, durata, întârziere, clasa, distanța, lungime, tonaj, vagoane, locomotivă, locomotiva, compunere
timetable-ranks = r, re, rm, ir, irn, icn, p, a, acc, rap, pers, personal, accelerat, rapid, regio, interregio, marfă
timetable-here = aici, se formează, formare, rămâne, terminus
timetable-no-stop = trece, trecere, fără oprire
timetable-total = total
