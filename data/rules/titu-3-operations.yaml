- id: titu:39
  related: [titu:33, titu:53, titu:62, judel:entry-window]
  title:
    en: "Receiving a train: from București onto line II"
    ro: "Primirea unui tren: de la București pe linia II"
    et: "Rongi vastuvõtt: București poolt teele II"
  text:
    en: |-
      The impiegat gives the entry command 8 minutes before the train arrives. A bell rings in cabin I, and a sign shows that P1 goes down.
      The pointsman closes barrier N1, reverses lever 3 (points 2), moves P1 down and clears signal A.
      Train past the signal: A back to stop. Past the crossing: barrier open.
      Train berthed: the impiegat releases; the pointsman restores P1, then lever 3.
    ro: |-
      Impiegatul dă comanda de intrare cu 8 minute înainte să sosească trenul. În cabina I sună soneria, iar un semn arată că P1 merge în jos.
      Acarul închide bariera N1, răstoarnă pârghia 3 (acul 2), duce P1 în jos și pune semnalul A pe liber.
      Trenul a trecut de semnal: A pe oprire. A trecut de pasaj: bariera se deschide.
      Trenul s-a garat: impiegatul despiedică; acarul readuce P1, apoi pârghia 3.
    et: |-
      Jaamakorraldaja annab sissesõidukäsu 8 minutit enne rongi saabumist. Postis I heliseb kell ja märk näitab, et P1 käib alla.
      Pöörmeseadja sulgeb tõkkepuu N1, paneb hoova 3 (pööre 2) ümber, viib P1 alla ja avab signaali A.
      Rong signaalist möödas: A kinni. Ülesõidukohast möödas: tõkkepuu lahti.
      Rong jaamateel: jaamakorraldaja vabastab; pöörmeseadja paneb tagasi P1, siis hoova 3.
  words:
    en: how early entry command, steps, procedure, when to close and open the barrier, Titu, a train is coming from București, which levers, when may the gates be raised or lowered
    ro: cu cât timp înainte comanda de intrare, pași, operațiuni, când se închide bariera, Titu, vine un tren de la București, ce pârghii, când ridic sau cobor bariera
    et: kui vara sissesõidukäsk, sammud, toimingud, millal tõkkepuu sulgeda, Titu, rong tuleb București poolt, millised hoovad, millal tõkkepuu üles tõsta või alla lasta

- id: titu:40
  related: [titu:39, titu:41]
  title:
    en: "Receiving a train: from Pitești onto line IV"
    ro: "Primirea unui tren: de la Pitești pe linia IV"
    et: "Rongi vastuvõtt: Pitești poolt teele IV"
  text:
    en: |-
      The command is given 8 minutes ahead. Cabin II closes barrier N2, reverses levers 10 and 13 (points 24 and 27a/b), moves P2 down and clears signal E.
      Behind the train: E to stop, N2 open. After the block's release: P2 back, then levers 10 and 13.
    ro: |-
      Comanda se dă cu 8 minute înainte. Cabina II închide bariera N2, răstoarnă pârghiile 10 și 13 (acele 24 și 27a/b), duce P2 în jos și deschide semnalul E.
      În urma trenului: E pe oprire, N2 deschisă. După despiedicarea de la bloc: P2 la loc, apoi pârghiile 10 și 13.
    et: |-
      Käsk antakse 8 minutit varem. Post II sulgeb tõkkepuu N2, paneb ümber hoovad 10 ja 13 (pöörmed 24 ja 27a/b), viib P2 alla ja avab signaali E.
      Rongi järel: E kinni, N2 lahti. Pärast bloki vabastust: P2 tagasi, siis hoovad 10 ja 13.
  words:
    en: steps, procedure, a train is coming from Pitești, entry, arrival, which levers
    ro: pași, operațiuni, vine un tren de la Pitești, intrare, sosire, ce pârghii
    et: sammud, toimingud, rong tuleb Pitești poolt, sissesõit, saabumine, millised hoovad

- id: titu:41
  related: [titu:39, titu:58]
  title:
    en: "Receiving a train: from Târgoviște onto line III"
    ro: "Primirea unui tren: de la Târgoviște pe linia III"
    et: "Rongi vastuvõtt: Târgoviște poolt teele III"
  text:
    en: |-
      On the command, cabin II closes barrier N3, reverses levers 2, 3, 4, 5 and 6 (points 15a/b, 16a/b, 17a/b, 20a/b and 21), moves P1' up and clears signal C.
      Behind the train: C to stop, N3 open. After the block's release: P1' back, then the levers.
    ro: |-
      La comandă, cabina II închide bariera N3, răstoarnă pârghiile 2, 3, 4, 5 și 6 (acele 15a/b, 16a/b, 17a/b, 20a/b și 21), duce P1' în sus și deschide semnalul C.
      În urma trenului: C pe oprire, N3 deschisă. După despiedicarea de la bloc: P1' la loc, apoi pârghiile.
    et: |-
      Käsu peale sulgeb post II tõkkepuu N3, paneb ümber hoovad 2, 3, 4, 5 ja 6 (pöörmed 15a/b, 16a/b, 17a/b, 20a/b ja 21), viib P1' üles ja avab signaali C.
      Rongi järel: C kinni, N3 lahti. Pärast bloki vabastust: P1' tagasi, siis hoovad.
  words:
    en: steps, procedure, a train is coming from Târgoviște, entry, arrival, which levers
    ro: pași, operațiuni, vine un tren de la Târgoviște, intrare, sosire, ce pârghii
    et: sammud, toimingud, rong tuleb Târgoviște poolt, sissesõit, saabumine, millised hoovad
  reconstructed:
    en: Behind the train the scan has “close N2”; it is read as “open N3”.
    ro: În urma trenului scanarea are „se închide N2”; se citește „se deschide N3”.
    et: Rongi järel on skannis „sulge N2”; seda loetakse kui „ava N3”.

- id: titu:42
  related: [titu:62, titu:43]
  title:
    en: "Dispatching a train: from line III to Pitești"
    ro: "Expedierea unui tren: de pe linia III spre Pitești"
    et: "Rongi ärasaatmine: teelt III Pitești poole"
  text:
    en: |-
      The exit command is given 2 minutes before departure. Cabin II closes barrier N2, reverses levers 11 and 13 (points 25 and 27a/b), moves route crank P5 up and clears signal F.
      Behind the train: F to stop, N2 open. After the block's release: the crank back, then the levers.
    ro: |-
      Comanda de ieșire se dă cu 2 minute înainte de plecare. Cabina II închide bariera N2, răstoarnă pârghiile 11 și 13 (acele 25 și 27a/b), duce manivela de parcurs P5 în sus și deschide semnalul F.
      În urma trenului: F pe oprire, N2 deschisă. După despiedicarea de la bloc: manivela la loc, apoi pârghiile.
    et: |-
      Väljasõidukäsk antakse 2 minutit enne väljumist. Post II sulgeb tõkkepuu N2, paneb ümber hoovad 11 ja 13 (pöörmed 25 ja 27a/b), viib matkavända P5 üles ja avab signaali F.
      Rongi järel: F kinni, N2 lahti. Pärast bloki vabastust: vänt tagasi, siis hoovad.
  words:
    en: steps, procedure, how to send a train off, departure, exit, which levers
    ro: pași, operațiuni, cum dau drumul unui tren, plecare, ieșire, ce pârghii
    et: sammud, toimingud, kuidas rong teele saata, väljumine, väljasõit, millised hoovad
  reconstructed:
    en: "The crank is inferred: the scan names both P2 and P1, which serve entries."
    ro: "Manivela este dedusă: scanarea numește și P2, și P1, care servesc intrări."
    et: "Vänt on tuletatud: skann nimetab nii P2 kui ka P1, mis teenindavad sissesõite."

- id: titu:43
  related: [titu:42, titu:62]
  title:
    en: Dispatching to București or Târgoviște
    ro: Expedierea spre București sau Târgoviște
    et: Ärasaatmine București või Târgoviște poole
  text:
    en: |-
      Exits towards București and Târgoviște follow the same steps as the exit towards Pitești in article 42.
    ro: |-
      Ieșirile spre București și Târgoviște urmează aceiași pași ca ieșirea spre Pitești din articolul 42.
    et: |-
      Väljasõit București ja Târgoviște poole käib samade sammudega nagu artiklis 42 kirjeldatud väljasõit Pitești poole.
  words:
    en: how to send a train off, departure procedure
    ro: cum dau drumul unui tren, operațiuni la plecare
    et: kuidas rong teele saata, väljumise toimingud

- id: titu:44
  related: [titu:11, titu:63, titu:45]
  title:
    en: Crossing two trains at Titu
    ro: Încrucișarea a două trenuri la Titu
    et: Kahe rongi ristumine Titus
  text:
    en: |-
      The block sends a command to each cabin, together or in turn as articles 11–13 allow. Cabin I then works as in article 39, and cabin II as in article 40 or 41.
    ro: |-
      Blocul trimite câte o comandă fiecărei cabine, deodată sau pe rând, după cum permit articolele 11–13. Cabina I lucrează apoi ca în articolul 39, iar cabina II ca în articolul 40 sau 41.
    et: |-
      Blokk saadab kummalegi postile käsu, korraga või kordamööda, nagu artiklid 11–13 lubavad. Post I tegutseb siis artikli 39, post II artikli 40 või 41 järgi.
  words:
    en: opposite directions meet
    ro: direcții opuse
    et: vastassuunalised kohtuvad

- id: titu:45
  related: [titu:14, titu:44]
  title:
    en: Crossing three trains at Titu
    ro: Încrucișarea a trei trenuri la Titu
    et: Kolme rongi ristumine Titus
  text:
    en: |-
      Cabin I gets the București command; cabin II gets two, for Pitești and Târgoviște. The three are sent together or in turn, as article 14 allows.
    ro: |-
      Cabina I primește comanda pentru București; cabina II primește două, pentru Pitești și Târgoviște. Cele trei se trimit deodată sau pe rând, după cum permite articolul 14.
    et: |-
      Post I saab București käsu, post II kaks käsku, Pitești ja Târgoviște oma. Need kolm antakse korraga või kordamööda, nagu artikkel 14 lubab.

- id: titu:46
  related: [titu:64, judel:overtaking]
  title:
    en: Overtaking at Titu, step by step
    ro: Trecerea înainte la Titu, pas cu pas
    et: Möödasõit Titus samm-sammult
  text:
    en: |-
      Train A comes from Pitești, followed by B, which is to pass it. Receive A as in article 40. Receive B on another line, since A's is barred. Give cabin I the exit command for B. Only when B has left and its exit is fully worked is A's exit commanded.
    ro: |-
      Trenul A vine de la Pitești, urmat de B, care îi va trece înainte. Se primește A ca în articolul 40. Se primește B pe altă linie, căci a lui A este închisă. Se dă cabinei I comanda de ieșire pentru B. Ieșirea lui A se comandă abia după ce B a plecat și operațiunile lui s-au încheiat.
    et: |-
      Rong A tuleb Pitești poolt, selle järel B, mis peab mööda sõitma. A võetakse vastu artikli 40 järgi. B võetakse teisele teele, sest A tee on suletud. Postile I antakse B väljasõidukäsk. A väljasõidukäsk antakse alles siis, kui B on lahkunud ja selle toimingud lõpetatud.
  words:
    en: faster train passes slower
    ro: rapidul depășește
    et: kiirem möödub aeglasemast

- id: titu:47
  related: [titu:19, titu:18]
  title:
    en: Other combined operations
    ro: Alte operațiuni combinate
    et: Muud ühendatud toimingud
  text:
    en: |-
      An entry with an exit, two entries with an exit, two or three exits, or two exits with an entry are worked just like the single cases, and are not described separately.
    ro: |-
      O intrare cu o ieșire, două intrări cu o ieșire, două sau trei ieșiri ori două ieșiri cu o intrare se execută la fel ca în cazurile simple și nu sunt descrise separat.
    et: |-
      Sissesõit koos väljasõiduga, kaks sissesõitu koos väljasõiduga, kaks või kolm väljasõitu või kaks väljasõitu koos sissesõiduga tehakse nagu üksikjuhtudel ja neid eraldi ei kirjeldata.
  words:
    en: miscellaneous
    ro: diverse
    et: mitmesugused

- id: titu:48
  related: [cfr:A7, titu:52]
  title:
    en: How the impiegat checks the entry signals
    ro: Cum controlează impiegatul semnalele de intrare
    et: Kuidas jaamakorraldaja sissesõidusignaale kontrollib
  text:
    en: |-
      The block has a bell and a signal indicator for each direction. When lever A, C or E is reversed, the bell rings and the indicator shows clear, so the impiegat knows that the command was carried out.
      For lines I, II and III the indicator also holds the cranks until the signal lever is back at normal: no new command can be given.
    ro: |-
      Fiecare direcție are la bloc soneria ei și indicatorul ei de semnal. Când pârghia A, C sau E este răsturnată, soneria sună și indicatorul arată liber, astfel că impiegatul știe că s-a executat comanda.
      Pentru liniile I, II și III, indicatorul ține și manivelele până când pârghia de semnal revine în poziția normală: nu se poate da o comandă nouă.
    et: |-
      Blokil on iga suuna jaoks kell ja signaalinäitaja. Kui hoob A, C või E pannakse ümber, heliseb kell ja näitaja näitab „vaba”, nii et jaamakorraldaja teab, et käsk on täidetud.
      Teedel I, II ja III hoiab näitaja ka väntasid kinni, kuni signaalihoob on tagasi põhiasendis: uut käsku anda ei saa.
  words:
    en: repeater, verify the pointsman, cannot release, see from the office whether the signal was really opened, feedback, supervision
    ro: repetitor, verifică acarul, nu pot despiedica, văd din birou dacă semnalul chiar s-a deschis, supraveghere
    et: kordaja, pöörmeseadja täitis, ei saa vabastada, näen ruumist, kas signaal tõesti avati, järelevalve

- id: titu:49
  related: [titu:48, titu:72]
  title:
    en: Hand points 10a/b, 14a/b and 28
    ro: Acele de mână 10a/b, 14a/b și 28
    et: Käsipöörmed 10a/b, 14a/b ja 28
  text:
    en: |-
      These points are not centralised and are thrown by hand. Normally they lie for through lines I and II. Any entry or exit command for line I or II bolts them there, so nobody need guard them. If one lies wrong, the command cannot be given until it is put right.
    ro: |-
      Aceste ace nu sunt centralizate și se întorc cu mâna. Normal stau pentru liniile directe I și II. Orice comandă de intrare sau de ieșire pe linia I sau II le zăvorăște așa, deci nu trebuie păzite. Dacă unul stă greșit, comanda nu se poate da până nu este așezat corect.
    et: |-
      Need pöörmed pole tsentraliseeritud ja neid seatakse käsitsi. Põhiasendis viivad need otseteedele I ja II. Iga sisse- või väljasõidukäsk teele I või II riivistab need selles asendis, nii et valvata pole vaja. Kui mõni on vales asendis, ei saa käsku anda enne, kui see on õigeks seatud.
  words:
    en: manual, why is the command for line I or II refused, local switches left wrong
    ro: manuale, necentralizate, de ce nu pot comanda linia I sau II, macaz lăsat greșit
    et: tsentraliseerimata, miks ei saa teele I või II käsku anda, pööre jäi valesti
