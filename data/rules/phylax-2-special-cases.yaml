- id: phylax:4
  related: [phylax:4.1, phylax:4.2, phylax:4.4, phylax:4.5, phylax:4.6, phylax:4.7]
  title:
    en: Special cases of token working
    ro: Cazurile speciale ale circulației cu jeton
    et: Erijuhud sauadega liiklemisel
  text:
    en: |-
      1: evening out the tokens. 2: a banker that returns. 3: a banker that runs through. 4: work trains. 5: handing a token straight on. 6: crossing at a halt. 7: following moves. 8: a cancelled train.
    ro: |-
      1: echilibrarea jetoanelor. 2: împingătoare care se întoarce. 3: împingătoare până la stația vecină. 4: trenuri de lucru. 5: jeton dat direct mai departe. 6: încrucișare în haltă. 7: trenuri în urmărire. 8: tren anulat.
    et: |-
      1: sauade arvu ühtlustamine. 2: tagasi tulev tõukevedur. 3: tõukevedur naaberjaamani. 4: töörongid. 5: saua otse edasiandmine. 6: vahetus peatuskohal. 7: kannul saatmine. 8: ärajäetud rong.

- id: phylax:4.1
  related: [phylax:5.7, phylax:4]
  title:
    en: Only 3 tokens left
    ro: Au rămas doar 3 jetoane
    et: Alles on ainult 3 saua
  text:
    en: |-
      When one-way traffic has left only 3 tokens in a box, the stations agree that the first train from the other end carries several tokens instead of one. Note it in columns 7, 8 and 10.
    ro: |-
      Când, din cauza circulației într-un singur sens, într-un aparat au rămas doar 3 jetoane, stațiile se înțeleg ca primul tren dinspre celălalt capăt să ducă mai multe jetoane în loc de unul. Se notează în coloanele 7, 8 și 10.
    et: |-
      Kui ühesuunalise liikluse tõttu on aparaati jäänud ainult 3 saua, lepivad jaamad kokku, et esimene rong teisest otsast toob ühe asemel mitu saua. See märgitakse lahtritesse 7, 8 ja 10.
  words:
    en: running low, few, balance, replenish, almost empty, tokens piling up at one end, get them back, shortage
    ro: puține, se termină, echilibrare, completare, jetoanele s-au adunat la un capăt, cum le aduc înapoi
    et: vähe, hakkavad otsa saama, ühtlustamine, normeerimine, sauad on kogunenud ühte otsa, kuidas tagasi saada

- id: phylax:4.2
  related: [phylax:4.3, phylax:9]
  title:
    en: A banker that returns
    ro: Locomotiva împingătoare care se întoarce
    et: Tagasi tulev tõukevedur
  text:
    en: |-
      If a banker pushes to a given kilometre and comes back, draw 2 tokens: the top one for the leading engine, the next for the banker, which also gets a written warning for the trip out and back. Note it in columns 7, 8 and 10.
      On its return the driver gives up the token, and the sending station tells the other. Columns 10 and 11 show both tokens and both arrival times as fractions.
    ro: |-
      Dacă împingătoarea merge până la un anumit kilometru și revine, se scot 2 jetoane: cel de sus pentru locomotiva din cap, următorul pentru împingătoare, care primește și un avertisment scris pentru dus și întors. Se notează în coloanele 7, 8 și 10.
      La întoarcere mecanicul predă jetonul, iar stația de plecare o anunță pe cealaltă. În coloanele 10 și 11, cele două jetoane și cele două ore de sosire se scriu ca fracții.
    et: |-
      Kui tõukevedur lükkab kindla kilomeetrini ja tuleb tagasi, võetakse 2 saua: ülemine vedavale vedurile, järgmine tõukevedurile, mis saab ka kirjaliku hoiatuse edasi-tagasi sõiduks. See märgitakse lahtritesse 7, 8 ja 10.
      Naastes annab vedurijuht saua ära ja saatejaam teatab sellest naabrile. Lahtritesse 10 ja 11 kirjutatakse mõlemad sauad ja saabumisajad murruna.
  words:
    en: how many tokens for a train pushed part of the way, two engines
    ro: câte jetoane la tren împins o parte din drum, două locomotive
    et: mitu saua osa teed lükatavale rongile, kaks vedurit

- id: phylax:4.3
  related: [phylax:4.2, phylax:4]
  title:
    en: A banker all the way to the next station
    ro: Împingătoare până la stația vecină
    et: Tõukevedur naaberjaamani
  text:
    en: |-
      Each of the two drivers gets a token, with no written warning. The receiving impiegat takes both, puts them in the box in the order of their numbers, and then reports the train and the banker in as usual.
    ro: |-
      Fiecare dintre cei doi mecanici primește câte un jeton, fără avertisment scris. Impiegatul stației de sosire le ia pe amândouă, le pune în aparat în ordinea numerelor și apoi anunță, ca de obicei, sosirea trenului și a împingătoarei.
    et: |-
      Kumbki vedurijuht saab saua, kirjalikku hoiatust ei anta. Vastuvõtujaama korraldaja võtab mõlemad, paneb need numbrite järjekorras aparaati ning teatab siis harilikul viisil rongi ja tõukeveduri saabumisest.
  words:
    en: whole section, through, does it need a warning, two engines
    ro: tot intervalul, are nevoie de avertisment, două locomotive
    et: kogu jaamadevahe, lõpuni, kas on vaja hoiatust, kaks vedurit

- id: phylax:4.4
  related: [phylax:5.5, phylax:9, phylax:6]
  title:
    en: Work trains, and shunting past the entry signal
    ro: Trenuri de lucru și manevra dincolo de semnalul de intrare
    et: Töörongid ja manööver sissesõidusignaali taha
  text:
    en: |-
      For a work train that will come back, ask line clear as usual. Give it a token and a written warning of its stops and return, and report its return as usual. The same holds for shunting past the entry signal.
      A work train bound for a branch in the section, or one that will clear into an unstaffed halt to let others by, goes on a written authority agreed by telephone or telegraph. Once its guard reports it clear of the main line, other trains use tokens again. It needs a new written authority to come out.
    ro: |-
      Pentru un tren de lucru care se va întoarce, se cere cale liberă ca de obicei. Primește un jeton și un avertisment scris despre opriri și întoarcere, iar revenirea se anunță ca de obicei. La fel se face când o manevră trece de semnalul de intrare.
      Trenul de lucru trimis pe o ramificație din interval sau care se va retrage într-o haltă fără personal ca să lase alte trenuri pleacă cu cale liberă scrisă, convenită prin telefon sau telegraf. După ce șeful lui anunță că linia principală este liberă, celelalte trenuri merg iar cu jeton. Ca să iasă, îi trebuie o nouă cale liberă scrisă.
    et: |-
      Tagasi tulevale töörongile küsitakse teeluba harilikul viisil. See saab saua ning kirjaliku hoiatuse peatuste ja tagasisõidu kohta; naasmisest teatatakse nagu tavaliselt. Sama kehtib, kui manöövriga sõidetakse sissesõidusignaali taha.
      Töörong, mis läheb jaamadevahe haruteele või sõidab teiste läbilaskmiseks teenindamata peatuskohta, saadetakse telefoni või telegraafi teel kokku lepitud kirjaliku teeloaga. Kui selle juht teatab, et peatee on vaba, sõidavad teised rongid jälle sauadega. Väljasõiduks on vaja uut kirjalikku teeluba.
  words:
    en: track repair train goes out and comes back, shunt beyond the home signal, outside station limits
    ro: tren pentru reparații la linie, manevră în afara gării
    et: teeremondirong, manööver jaama piirist väljas

- id: phylax:4.5
  related: [phylax:3, phylax:4]
  title:
    en: Handing the token straight on
    ro: Jetonul dat direct trenului de sens opus
    et: Saua otse edasiandmine
  text:
    en: |-
      If a train is to leave into the section just after the opposing one arrives, it may take that train's token, which saves putting it through the box.
      Before the arrival ask: “Kell … lubage saata r. nr. … r. nr. … saadava plaatsauaga”. Hand the token on only once this is granted. Both telegrams go in column 7. After the departure report the one's arrival time and the other's departure time. The control-number columns stay empty.
    ro: |-
      Dacă un tren pleacă în interval imediat după sosirea celui de sens opus, poate lua jetonul acestuia, fără să se piardă timp cu trecerea prin aparat.
      Înainte de sosire se cere: „Kell … lubage saata r. nr. … r. nr. … saadava plaatsauaga”. Jetonul se dă mai departe numai după acordare. Ambele telegrame se trec în coloana 7. După plecare se anunță ora sosirii unuia și ora plecării celuilalt. Coloanele numerelor de control rămân goale.
    et: |-
      Kui rong peab väljuma jaamadevahele kohe pärast vasturongi saabumist, võib talle anda saabunud rongi saua, et aparaati panemisele aega ei kuluks.
      Enne saabumist küsi: „Kell … lubage saata r. nr. … r. nr. … saadava plaatsauaga”. Anna sau edasi alles pärast luba. Mõlemad telegrammid kirjutatakse lahtrisse 7. Pärast väljumist teata ühe saabumis- ja teise väljumisaeg. Kontrollarvude lahtrid jäävad tühjaks.
  words:
    en: reuse the same token without inserting, directly, quick turnaround, save time, immediately to the waiting train
    ro: același jeton fără a-l introduce, refolosire, câștig timp, imediat trenului care așteaptă
    et: sama sau ilma aparaati panemata, saabunud rongilt, aega säästa, kohe ootavale rongile

- id: phylax:4.6
  related: [phylax:1, phylax:5.3, phylax:5.2]
  title:
    en: Crossing at a halt with exchange plates
    ro: Încrucișarea în haltă, cu plăci de încrucișare
    et: Rongide vahetus peatuskohal vahetusplaatidega
  text:
    en: |-
      Trains cross at an unstaffed halt by means of type B boxes. With the section proved free, each gets an exchange plate instead of a token, valid only as far as the halt. The guard of the first train to arrive there sees to swapping the plates, and each plate goes back to its own station.
      Write “V” in columns 8 and 10, and “vahetus peatuskohal” in column 7 for both trains. Line clear follows TEM § 59, supplement V.
    ro: |-
      Trenurile se încrucișează într-o haltă fără personal cu ajutorul aparatelor de tip B. După ce s-a dovedit că intervalul este liber, fiecare primește în loc de jeton o placă de încrucișare, valabilă doar până la haltă. Șeful primului tren sosit acolo se ocupă de schimbul plăcilor, iar fiecare placă revine în stația ei.
      Se scrie „V” în coloanele 8 și 10 și „vahetus peatuskohal” în coloana 7, la ambele trenuri. Calea liberă se cere după TEM § 59, completarea V.
    et: |-
      Teenindamata peatuskohal vahetuvad rongid B-tüüpi aparaatide abil. Kui jaamadevahe on vaba, saab kumbki saua asemel vahetusplaadi, mis kehtib ainult peatuskohani. Plaatide vahetamise korraldab esimesena saabunud rongi juht ja kumbki plaat jõuab oma jaama tagasi.
      Lahtritesse 8 ja 10 kirjutatakse „V”, lahtrisse 7 mõlema rongi kohta „vahetus peatuskohal”. Teeluba käib TEM § 59 täienduse V järgi.
  words:
    en: Männiku, letter V, two trains meet between stations, passing loop, who swaps the plates, V in the register
    ro: Männiku, litera V, V în registru, două trenuri se întâlnesc între stații, cine schimbă plăcile
    et: Männiku, märk V, kaks rongi kohtuvad jaamade vahel, kes vahetab plaadid, V raamatus

- id: phylax:4.7
  related: [phylax:9, phylax:4]
  title:
    en: A following train or trolley
    ro: Tren sau drezină în urmărire
    et: Rongi või dresiini kannul saatmine
  text:
    en: |-
      Where following is allowed, and both stations agree, each train or motor trolley gets its own token. The sending station also gives the follower a written warning that it is following, and notes this in column 7.
    ro: |-
      Unde urmărirea este permisă și ambele stații sunt de acord, fiecare tren sau drezină cu motor primește jetonul său. Stația de plecare îi dă celui din urmă și un avertisment scris despre urmărire și notează aceasta în coloana 7.
    et: |-
      Kui kannul saatmine on lubatud ja mõlemad jaamad on nõus, saab iga rong või mootordresiin oma saua. Saatejaam annab järgnejale lisaks kirjaliku hoiatuse kannul sõidu kohta ja märgib selle lahtrisse 7.
  words:
    en: behind another, same direction, second train into the section before the first has arrived
    ro: în urma altuia, după alt tren, același sens, al doilea tren în interval înainte să ajungă primul
    et: teise rongi järel, samas suunas, teine rong jaamadevahele enne esimese saabumist
  reconstructed:
    en: In drills the control numbers then differ by the tokens known to be out.
    ro: În exerciții, numerele de control diferă atunci cu câte jetoane se știe că sunt scoase.
    et: Harjutustes erinevad kontrollarvud siis teadaolevalt väljas olevate sauade võrra.

- id: phylax:4.8
  related: [phylax:2.3, phylax:4]
  title:
    en: A cancelled train
    ro: Tren anulat
    et: Ärajäetud rong
  text:
    en: |-
      When a train is cancelled, leave columns 8–11 of the register empty and note the cancellation in column 7.
    ro: |-
      Când un tren se anulează, coloanele 8–11 din registru rămân goale, iar anularea se notează în coloana 7.
    et: |-
      Kui rong jäetakse ära, jäävad raamatu lahtrid 8–11 tühjaks ja lahtrisse 7 tehakse selle kohta märkus.
  words:
    en: does not run after all
    ro: nu mai circulă, nu mai pleacă
    et: äramuutmine, tühistatud, jääb ära
