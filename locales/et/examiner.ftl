### Mis on tegemata, miks harjutus ei lõpe ja miks see pole sooritatud.

owed-briefing = Peale rikkumiste ja rongide hilinemise hinnatakse ka järgmist:
owed-item = • { $duty }
owed-by = Tähtaeg { $due } ({ $post }): { $what }.
owed-overdue = Tähtaeg { $due } on möödas ({ $post }): { $what }.
owed-in-exam = { $command } näitab, mis on veel tegemata.
unfinished = Harjutus kestab, sest veel on: { $reasons }.
unfinished-script = kavas ette nähtud sündmusi
unfinished-steps = tegemata toiminguid ({ $posts })
unfinished-trains = ronge, mille sõit pole lõppenud ({ $trains })
takeover-needs-control = Eksamil võetakse korrateenistus vastu kontrollarvuga.
    .next = Vaata seda aparaadilt käsuga { $apparatus } ja kirjuta see käsu { $takeover } järele.
debrief-unworked = { $person } ({ $posts }): tööd ei tehtud, seega punkte ei arvestata.
debrief-accident = { $person } ({ $posts }): { $score }/100. Sooritamata: õnnetuse ({ $time }) põhjustaja kukub läbi, olgu punkte kui palju tahes.
debrief-altered = { $person } ({ $posts }): { $score }/100. Muutsid selle harjutuse ronge või rikkeid, seega läheb see kirja vaba harjutamisena.
debrief-breach-mark = rikkumine
owed-undone = Tegemata jäi: { $what }.
    .next = Selleks on käsk: { $command }
traffic-proof-holds = Kehtib: kaks rongi ei kohtu ilma rikkumiseta. Rongipaare: { $cases }; olekuid: { $states }. Iga käsku, mis pole rikkumine, proovitakse igal hetkel ja kumbki rong võib hilineda.
traffic-proof-partial = Liiklus pole tõestatud: esimeses { $states } olekus rongid ei kohtu, kuid olekuid on rohkem.
traffic-proof-fails = Ei kehti: kaks rongi kohtuvad ilma rikkumiseta, ja nimelt nii:
traffic-proof-step = { $time } { $command }
debrief-breaches-marked = Rikkumised on märgitud kellaaegadel { $times }
debrief-eased = { $person } ({ $posts }): { $score }/100. See harjutus õpetab raamatu pidamist, kuid seda pidas programm, seega läheb see kirja vaba harjutamisena.
debrief-guesswork = { $person } ({ $posts }): { $score }/100. Tagasi lükatud käske oli rohkem kui täidetuid, seega jääb harjutus veel arvestamata. Loe iga keeldumise põhjust ja proovi uuesti.
debrief-left = { $person } ({ $posts }): { $score }/100. Jätsid osa eksami tööst arvutile, seega jääb eksam arvestamata.
debrief-neglected = { $person } ({ $posts }): { $score }/100. Raamatu pidamine kuulub töö juurde, aga sa ei teinud ühtki nõutud sissekannet, seega jääb harjutus arvestamata.
