### Timetables in CSV and .xlsx.

timetable-start = Harjutus algab kell { $start }.
timetable-span = Viimane rong on plaanis kell { $last }.
timetable-next-day = Rongid pärast keskööd, järgmisel päeval: { $trains }. Et päevad ise määrata, lisa kuupäeva veerg või kirjuta järgmise päeva 00:10 kujul 24:10.
timetable-renamed = Sõnal „{ $wanted }“ on harjutuse alustamisel juba oma tähendus, seega on selle harjutuse nimi „{ $name }“.
timetable-reserved-id = sõnal „{ $name }“ on harjutuse alustamisel juba oma tähendus. Vali teine id.
timetable-names = Lugesin kohanimesid nii: { $names }.
timetable-name-as = { $typed } → { $place }
timetable-skipped-rows = Rongita read, mille jätsin vahele: { $rows }.
timetable-which-column = mis on veerus „{ $column }“? Seal on „{ $typed }“, seega võib veeru ärajätmine mõnda rongi muuta. Kustuta see või pane pealkirjaks üks neist sõnadest: { $headings }.
timetable-bad-place = „{ $typed }“ veerus „{ $column }“ ei ole siinne jaam. Kirjuta jaam, mille poolt rong tuleb või mille poole läheb: { $places }.
timetable-bad-route = „{ $typed }“ veerus „{ $column }“ ei ole marsruut. Kirjuta alg- ja lõppjaam ning nende vahele kriips.
timetable-bad-stop = „{ $typed }“ veerus „{ $column }“ ei ole peatuse kestus. Kirjuta see minutites.
timetable-bad-date = „{ $typed }“ veerus „{ $column }“ ei ole kuupäev. Kirjuta see kujul 31.12.2026.
timetable-too-many = Failis on { $count } rongi, aga lubatud on { $limit }. Jaga see vahetusteks.
timetable-too-long = see rong sõidab üle { $hours } tunni pärast esimest. Kontrolli kuupäeva või saada iga päev eraldi failina.

## Words in a file. Case, diacritics and full stops do not matter, and every language's words are taken.

timetable-heading-fillers = nr, number, aeg, kell, kellaaeg, jaam, plaaniline
timetable-heading-train = rong, rongi, ronginumber, ronginr, r nr, reis, reisi
timetable-heading-number = nr, number
timetable-heading-from = kust, algjaam, lähtejaam, lähtekoht, algpeatus, lähtepeatus, alguspunkt, lähtepunkt, väljumisjaam, saatejaam, suunast, jaamast, algj, lähtej, lähte
timetable-heading-to = kuhu, lõppjaam, sihtjaam, sihtkoht, lõpp-peatus, lõpppeatus, sihtpeatus, sihtpunkt, lõpp-punkt, saabumisjaam, suunas, suunda, jaama, lõppj, sihtj, siht
timetable-heading-on = tee, teenumber, jaamatee, vastuvõtutee, ärasaatetee, platvorm, perroon
timetable-heading-arrives = saabub, saabumine, saabumise, saabumisaeg, saab, saabum, tulek, tuleb
timetable-heading-departs = väljub, väljumine, väljumise, väljumisaeg, välj, väljum, minek, ärasõit, lahkub
timetable-heading-kind = liik, tüüp, rongi liik, rongiliik, rongi tüüp, kategooria
timetable-heading-route = marsruut, liin
timetable-heading-stop = seisuaeg, seisak, peatus
timetable-heading-date = kuupäev, kuup, kp, päev
timetable-heading-other = märkused, märkus, märk, jrk, vedaja, käigus, päevad, sõidupäevad, sõiduaeg, kestus, hilinemine, klass, kaugus, pikkus, kaal, vagunid, vedur, koosseis
timetable-ranks = e, ekspress, kiirrong, reisirong, kaubarong
timetable-here = siin, siit, algab, lõpeb
timetable-no-stop = läbi, läbisõit, peatuseta
timetable-total = kokku, summa
