- rules: [shunting:1, shunting:6, shunting:37]
  ask:
    en: Which class is putting wagons in the order of the stations where they will be left?
    ro: Din ce clasă face parte așezarea vagoanelor în ordinea stațiilor unde vor fi lăsate?
    et: Mis klassi kuulub vagunite seadmine mahajätmisjaamade järjekorda?
  right: "II"
  wrong:
    - "I"
    - "III"
    - "IV"

- rules: [shunting:8]
  ask:
    en: What fall makes fly shunting gentler and safer?
    ro: Ce pantă face lansarea mai blândă și mai sigură?
    et: Milline lang teeb tõugetega manöövri sujuvamaks ja ohutumaks?
  right: "1/200–1/300"
  wrong:
    - "1/88–1/100"
    - "1/20–1/90"

- rules: [shunting:9, shunting:12]
  ask:
    en: Beyond what gradient do wagons roll off the neck without a kick?
    ro: Peste ce pantă pleacă vagoanele de pe sertar fără lansare?
    et: Millisest kaldest järsemal väljatõmbeteel veerevad vagunid tõuketa?
  right: "1/125"
  wrong:
    - "1/250"
    - "1/300"

- rules: [shunting:10, shunting:11]
  ask:
    en: How high is a P.L.M. hump?
    ro: Ce înălțime are o cocoașă P.L.M.?
    et: Kui kõrge on P.L.M.-i sorteerimismägi?
  right:
    en: 0.50–0.75 m
    ro: 0,50–0,75 m
    et: 0,50–0,75 m
  wrong:
    - "2–3 m"
    - "9 m"

- rules: [shunting:14, shunting:15]
  ask:
    en: By how much does gravity cut the time of sorting?
    ro: Cu cât scurtează gravitația durata triajului?
    et: Kui palju lühendab raskusjõud sorteerimise aega?
  right: "2/3"
  wrong:
    - "1/3"
    - "1/10"

- rules: [shunting:16, shunting:17]
  ask:
    en: How many tracks does each gridiron need for 64 wagons?
    ro: Câte linii îi trebuie fiecărui grătar pentru 64 de vagoane?
    et: Mitu teed vajab kumbki rest 64 vaguni jaoks?
  right: "8"
  wrong:
    - "16"
    - "32"

- rules: [shunting:16]
  ask:
    en: There are 64 wagons, numbered in the wanted order. Which track of the first gridiron takes number 11?
    ro: Sunt 64 de vagoane, numerotate în ordinea dorită. Pe ce linie a primului grătar merge numărul 11?
    et: 64 vagunit on nummerdatud soovitud järjekorras. Millisele esimese resti teele läheb number 11?
  right: "2"
  wrong:
    - "3"
    - "1"

- rules: [shunting:20, shunting:19]
  ask:
    en: Which way do wagons move at Edge Hill?
    ro: În ce sens merg vagoanele la Edge Hill?
    et: Mis suunas liiguvad vagunid Edge Hillis?
  right:
    en: Always downhill, by paths that never cross
    ro: Mereu la vale, pe trasee care nu se întretaie
    et: Alati allamäge, mööda teid, mis ei ristu
  wrong:
    - en: To and fro over a hump
      ro: Înainte și înapoi peste o cocoașă
      et: Edasi-tagasi üle mäe
    - en: Sideways, on traversers
      ro: Lateral, pe transbordoare
      et: Külgsuunas siirdeplatvormidel

- rules: [shunting:26, shunting:27, shunting:29]
  ask:
    en: Where are turntables most useful?
    ro: Unde sunt cele mai utile plăcile învârtitoare?
    et: Kus on pöördlavadest kõige rohkem kasu?
  right:
    en: At sheds, quays and workshops
    ro: La magazii, cheiuri și ateliere
    et: Ladudes, kaidel ja töökodades
  wrong:
    - en: In making up trains
      ro: La compunerea trenurilor
      et: Rongide koostamisel
    - en: On busy running lines
      ro: Pe linii de circulație aglomerate
      et: Tiheda liiklusega teedel

- rules: [shunting:30, shunting:31, shunting:32]
  ask:
    en: Which traversers may lie in running lines?
    ro: Ce transbordoare sunt admise pe liniile de circulație?
    et: Millised siirdeplatvormid on liiklusteedel lubatud?
  right:
    en: Only those without a pit
    ro: Doar cele fără groapă
    et: Ainult süvendita
  wrong:
    - en: Only those with a pit
      ro: Doar cele cu groapă
      et: Ainult süvendiga
    - en: Only hydraulic ones
      ro: Doar cele hidraulice
      et: Ainult hüdraulilised
