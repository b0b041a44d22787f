id: yard-full
railway: edge-hill
order: 410
title:
  en: A full train at Edge Hill
  ro: Un tren întreg la Edge Hill
  et: Täispikk rong Edge Hillis
briefing:
  en: >-
    Nine wagons, back to front, and two gridirons of three tracks that hold three wagons each. Any move is
    accepted while the order 1–9 can still be reached. The sure way is by blocks of three in the first gridiron, and by
    place within the block in the second. A wagon behind a higher number in the second gridiron is trapped.
  ro: >-
    Ai nouă vagoane, în ordine inversă, și două grătare cu câte trei linii de trei vagoane. Orice mișcare este permisă
    cât timp ordinea 1–9 mai poate fi obținută. Calea sigură: pe grupe de câte trei în primul grătar și după locul din
    grupă în al doilea. Un vagon ajuns în al doilea grătar în spatele unui număr mai mare rămâne blocat.
  et: >-
    Üheksa vagunit seisab vastupidises järjekorras. Kummaski restis on kolm teed ja igale teele mahub kolm vagunit.
    Sobib iga käik, kuni järjekord 1–9 on veel saavutatav. Kõige kindlam on sorteerida esimeses restis kolmeste
    rühmade kaupa, teises koha järgi rühmas. Teises restis suurema numbri taha sattunud vagun jääb lõksu.
posts: [shunter]
start: "10:00"
rules: ["shunting:16", "shunting:17", "shunting:20"]
timetable:
  - 603 departs 10:20 wagons 9 8 7 6 5 4 3 2 1
