### Reegliotsing, sõnastik ja viktoriin.

command-glossary = sõnastik
    .also = sõnaraamat
    .about = Raudteeterminid eesti, inglise ja rumeenia keeles
command-quiz = viktoriin
    .about = Vasta küsimusele, kõigepealt reeglite kohta, mille vastu oled eksinud
param-query = päring
    .ask = Milline reegel? Kirjuta selle number või esita küsimus.
param-term = termin
    .ask = Milline termin?
param-answer = vastus
    .ask = Vastuse täht või raamat, mille kohta küsida

book-cfr = CFR-i tingimused
    .about = CFR-i üldtingimused tsentralisatsioonile: A1–A11, B1–B10, C1–C7.
    .words = cfr, tingimus, tingimused
    .search = CFR
book-titu = Titu
    .about = Titu juhend (Henning): art. 1–80 ja sõltuvustabel.
    .words = titu
    .search = Titu
book-judel = Berheci ja Tutova
    .about = Berheci ja Tutova juhend (Jüdel), teemade kaupa.
    .words = judel
    .search = Berheci Tutova Jüdel
book-phylax = Phylax
    .about = Phylaxi plaatsauaparaatide juhend, Tallinn 1932: §1–§9, punktid 2.1–2.4, 4.1–4.8 ja 5.1–5.7 ning lisa.
    .words = phylaxi, phylaks, phylaksi
    .search = Phylax
book-block = Blokisüsteem
    .about = P. Teodoru ohukohtadest, ajavahest ja blokisüsteemist, teemade kaupa.
    .words = blokk, blokisüsteem
    .search = Teodoru
book-shunting = Manöövritöö
    .about = L. Pichoni aruanne manöövritööst 1889. aasta kongressile: §1–§37.
    .words = manöövritöö, manööver, manöövrid
    .search = Pichon kongress

rule-article-words = art, artikkel, artikli, artiklis
rule-section-words = §, paragrahv, paragrahvi, paragrahvis
rule-filler-words = reegel, nr, pkt, punkt, punkti, punktis, lg, lõige, samm, mida, mis, ütleb, on

rule-heading = { $citation } · { $title }
rule-reconstructed = Rekonstrueeritud: { $note }
rule-practise = Harjuta: { $command }
rule-practise-button = Harjuta
rule-other-hits = Sobida võivad ka:
rule-example-number = §4 p 2
rule-example-question = mida teha, kui plaatsau on kadunud?
rule-shelf =
    Kirjuta reegli number või küsi oma sõnadega:
    { $number }
    { $question }
    Või ava raamat:
rule-contents = { $book }, lehekülg { $page }/{ $pages }
rule-page-previous = ‹ Eelmine lehekülg
rule-page-next = Järgmine lehekülg ›
rule-no-such = Reeglit „{ $query }“ ei ole. Olemas on need:
rule-nothing-fits =
    Ükski raamatute reegel ei sobi. Ava raamat või proovi teisi sõnu, näiteks:
    { $question }

glossary-page = Sõnastik, lehekülg { $page }/{ $pages } (eesti · inglise · rumeenia)
glossary-in-en = Inglise: { $words }
glossary-in-ro = Rumeenia: { $words }
glossary-in-et = Eesti: { $words }
glossary-not-found = Sõna „{ $term }“ sõnastikus ei ole. Kõiki termineid näed käsuga { $all }; reeglitest saad otsida nii: { $ask }

quiz-weak-rule = Selle reegli vastu oled varem eksinud.
quiz-option = { $letter }. { $option }
quiz-how = Vajuta tähte või kirjuta see: { $command }
quiz-right = Õige: { $answer }
quiz-wrong = Mitte päris. Õige vastus on { $answer }
quiz-next = Järgmine küsimus
quiz-next-from = Veel: { $book }
quiz-none-pending = Ükski küsimus ei oota sinu vastust. Küsimuse saad käsuga { $command }, millele võid lisada raamatu nime.
quiz-not-yours = See nupp kuulub varasema või kellegi teise küsimuse juurde. Vasta oma viimasele küsimusele või võta uus käsuga { $command }.
quiz-no-such-option = See pole ükski vastusevariant. Vasta tähega.
