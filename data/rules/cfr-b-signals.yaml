- id: cfr:B1
  related: [cfr:B3, cfr:B4, cfr:B2]
  title:
    en: Which signals protect a station, and how far out
    ro: Ce semnale acoperă stația și la ce distanță
    et: Millised signaalid kaitsevad jaama ja kui kaugel
  text:
    en: |-
      Each direction has an entry disc (the distant signal), at least 500 m from the entry points, and an exit semaphore, usually near the exit points.
      Some stations, according to their importance, add an entry semaphore 50 m from the entry points. Either semaphore may have one arm or two, both on the same side.
    ro: |-
      Fiecare direcție are un disc de intrare (semnalul de distanță), la cel puțin 500 m de acul de intrare, și un semafor de ieșire, de obicei lângă acele de ieșire.
      Unele stații, după importanță, au și un semafor de intrare, la 50 m de acul de intrare. Oricare semafor poate avea un braț sau două, ambele de aceeași parte.
    et: |-
      Igas suunas on sissesõiduketas (eelsignaal) vähemalt 500 m kaugusel sissesõidupöördest ja väljasõidusemafor, harilikult väljasõidupöörmete lähedal.
      Mõnes tähtsamas jaamas on lisaks sissesõidusemafor 50 m kaugusel sissesõidupöördest. Kummalgi semaforil võib olla üks või kaks tiiba, mõlemad samal küljel.
  words:
    en: minimum distance, placed, metres, how many metres before the station is the home signal or distant
    ro: depărtare minimă, amplasat, metri, la câți metri înaintea gării e semnalul
    et: vähim kaugus, asukoht, meetrit, mitu meetrit enne jaama on signaal

- id: cfr:B2
  related: [cfr:B1, cfr:B4]
  title:
    en: Signals stand on the right
    ro: Semnalele stau pe dreapta
    et: Signaalid asuvad paremal
  text:
    en: |-
      Every entry and exit signal is placed on the right-hand side, as seen in the direction of travel.
    ro: |-
      Orice semnal de intrare sau de ieșire se află în dreapta liniei, privind în sensul de mers.
    et: |-
      Iga sisse- ja väljasõidusignaal paikneb sõidusuunas vaadates teest paremal.
  words:
    en: which side of the track, left
    ro: pe ce parte a căii, stânga, amplasare
    et: kummal pool teed, vasakul, külg

- id: cfr:B3
  related: [cfr:B1, cfr:B6, cfr:B5]
  title:
    en: The distant disc by day
    ro: Discul de distanță ziua
    et: Eelsignaali ketas päeval
  text:
    en: |-
      The distant disc is round. At stop it stands square to the track. To clear, it tips about a horizontal axis and lies flat, parallel to the ground; the older discs turned parallel to the track instead.
    ro: |-
      Discul de distanță este rotund. Pe oprire stă perpendicular pe cale. La liber se rotește pe un ax orizontal și se culcă paralel cu pământul; discurile mai vechi se întorceau paralel cu calea.
    et: |-
      Eelsignaali ketas on ümmargune. Suletuna seisab see teega risti. Avamisel pöördub ta ümber rõhttelje ja jääb maapinnaga rööbiti; vanemad kettad pöördusid teega rööbiti.
  words:
    en: shape, look like, circular, round board in daylight, recognise proceed, appearance
    ro: formă, cum arată, circular, cum recunosc ziua discul liber sau pe oprire, cum stă
    et: kuju, kuidas välja näeb, kuidas päevavalges ära tunda, et ketas lubab sõitu, kuidas seisab

- id: cfr:B4
  related: [cfr:B6, cfr:B1]
  title:
    en: The semaphore arm
    ro: Brațul semaforului
    et: Semafori tiib
  text:
    en: |-
      Entry and exit semaphores are of metal, with their arms on the right. A horizontal arm means stop; a raised arm means clear.
    ro: |-
      Semafoarele de intrare și de ieșire sunt din metal, cu brațele pe dreapta. Brațul orizontal înseamnă oprire; brațul ridicat înseamnă liber.
    et: |-
      Sisse- ja väljasõidusemaforid on metallist ning nende tiivad on paremal. Rõhtne tiib tähendab „stopp”, tõstetud tiib „vaba”.
  words:
    en: position by day, up, read the arm in daylight, proceed, diagonal
    ro: poziție ziua, în sus, aripă, cum citesc semaforul, înclinat
    et: asend päeval, horisontaalne, üleval, kuidas semafori lugeda, viltu

- id: cfr:B5
  related: [cfr:B3, cfr:B6]
  title:
    en: Shunting discs are square
    ro: Discurile de manevră sunt pătrate
    et: Manöövrikettad on ruudukujulised
  text:
    en: |-
      Busy stations may have special shunting signals. They are built like the distant discs, but are square.
    ro: |-
      Stațiile cu trafic mare pot avea semnale speciale de manevră. Sunt făcute ca discurile de distanță, dar au formă pătrată.
    et: |-
      Tiheda liiklusega jaamades võivad olla erilised manöövrisignaalid. Need on ehitatud nagu eelsignaali kettad, kuid on ruudukujulised.
  words:
    en: shape, look like, recognise a shunt signal, how does it differ from the distant
    ro: cum arată, cum deosebesc semnalul de manevră
    et: kuju, kandiline, nelinurkne, kuidas manöövrisignaali ära tunda

- id: cfr:B6
  related: [cfr:B3, cfr:B4, cfr:B5]
  title:
    en: Signal lights at night
    ro: Luminile semnalelor noaptea
    et: Signaalituled öösel
  text:
    en: |-
      Distant disc: clear is green both ways; stop is red to the train, white to the station.
      Entry semaphore: the same, but the light to the station is a 5 cm spot.
      Exit semaphore: green or red to the station, nothing to the open line.
      Shunting disc, on both sides: white allows shunting, blue forbids it.
    ro: |-
      Disc de distanță: la liber, verde în ambele părți; la oprire, roșu spre tren și alb spre stație.
      Semafor de intrare: la fel, dar lumina dinspre stație este un cerc de 5 cm.
      Semafor de ieșire: verde sau roșu spre stație, nimic spre linia curentă.
      Disc de manevră, pe ambele fețe: albul permite manevra, albastrul o oprește.
    et: |-
      Eelsignaali ketas: avatuna mõlemale poole roheline; suletuna rongi poole punane, jaama poole valge.
      Sissesõidusemafor: samuti, kuid jaamapoolne tuli on 5 cm sõõr.
      Väljasõidusemafor: jaama poole roheline või punane, jaamadevahe poole mitte midagi.
      Manöövriketas, mõlemalt poolt: valge lubab manöövri, sinine keelab.
  words:
    en: colour, lamp, lantern, dark, aspect, what does the driver see, back light, meaning of a blue light
    ro: culoare, felinar, lanternă, întuneric, albastră, albă, ce vede mecanicul, ce înseamnă lumina albastră
    et: värv, latern, pimedas, öine, mida vedurijuht näeb, mida tähendab sinine tuli

- id: cfr:B7
  related: [cfr:A1, titu:65, block:normal-stop]
  title:
    en: Station signals are normally at stop
    ro: Semnalele stației stau normal pe oprire
    et: Jaama signaalid on põhiasendis suletud
  text:
    en: |-
      Stop is the normal position of entry discs and exit semaphores. They are cleared only when an entry or an exit is commanded.
    ro: |-
      Oprirea este poziția normală a discurilor de intrare și a semafoarelor de ieșire. Deschiderea lor cere o comandă de intrare sau de ieșire.
    et: |-
      Sissesõiduketaste ja väljasõidusemaforide põhiasend on „stopp”. Need avatakse üksnes sisse- või väljasõidukäsu peale.
  words:
    en: default, resting, no train expected, what do signals show when nothing is coming, idle, at rest
    ro: implicit, repaus, obișnuit, ce arată semnalele când nu vine niciun tren
    et: tavaasend, normaalasend, vaikimisi, mida näitavad signaalid, kui ühtegi rongi ei tule

- id: cfr:B8
  related: [cfr:B7, titu:78]
  title:
    en: A broken wire puts the signal to stop
    ro: Sârma ruptă pune semnalul pe oprire
    et: Traadi katkemisel signaal sulgub
  text:
    en: |-
      Entry discs and entry and exit semaphores have a mechanism that drops a clear signal to stop by itself if its wire breaks or is cut.
    ro: |-
      Discurile de intrare și semafoarele de intrare și de ieșire au un mecanism care trece singur semnalul de pe liber pe oprire dacă sârma lui se rupe sau este tăiată.
    et: |-
      Sissesõiduketastel ning sisse- ja väljasõidusemaforidel on mehhanism, mis viib avatud signaali ise asendisse „stopp”, kui traat katkeb või läbi lõigatakse.
  words:
    en: snaps, cable, fail-safe, signal failure, does it stay green
    ro: cablu, fir, ruperea transmisiei, defectare, rămâne pe verde
    et: tross, juhe, puruneb, läheb katki, rike, kas jääb roheliseks

- id: cfr:B9
  related: [titu:30, cfr:A9]
  title:
    en: One clearing per command
    ro: O singură deschidere la o comandă
    et: Üks avamine ühe käsu kohta
  text:
    en: |-
      A signal lever locks as soon as it is put back to stop. So the pointsman can clear a signal just once for each command from the block; to clear it again he needs a new command.
    ro: |-
      Pârghia de semnal se încuie îndată ce este readusă pe oprire. Acarul poate deci deschide semnalul o singură dată la fiecare comandă de la bloc; ca să îl deschidă din nou îi trebuie o comandă nouă.
    et: |-
      Signaalihoob lukustub kohe, kui signaal suletakse. Seega saab pöörmeseadja signaali iga blokikäsu peale avada vaid korra; uuesti avamiseks on vaja uut käsku.
  words:
    en: twice, second time, reopen, how many times
    ro: a doua oară, redeschide, de câte ori
    et: teist korda, mitu korda

- id: cfr:B10
  related: [titu:63, cfr:B7]
  title:
    en: Entry and exit signals at one end exclude each other
    ro: Semnalele de intrare și de ieșire de la un capăt se exclud
    et: Sama otsa sisse- ja väljasõidusignaal välistavad teineteist
  text:
    en: |-
      At one end of a station the levers of the entry and exit signals are interlocked, so the two are never clear together. To clear one, first close the other. Both may stand at stop.
    ro: |-
      La același capăt al stației, pârghiile semnalului de intrare și ale celui de ieșire sunt legate mecanic, deci cele două nu sunt niciodată deodată pe liber. Ca să deschizi unul, îl închizi întâi pe celălalt. Pe oprire pot sta amândouă.
    et: |-
      Jaama samas otsas on sisse- ja väljasõidusignaali hoovad mehaaniliselt seotud, nii et mõlemad ei ole kunagi korraga avatud. Ühe avamiseks tuleb teine enne sulgeda. Suletud võivad olla mõlemad.
  words:
    en: conflicting, contradictory signals, simultaneously open on the same side
    ro: semnale contradictorii, deschise simultan în aceeași parte
    et: vastuolulised signaalid, samaaegselt avatud
