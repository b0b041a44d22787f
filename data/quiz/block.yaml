- rules: [block:nord-regions, block:nord-departures, block:nord-arrivals]
  ask:
    en: What does a clear semaphore on a signal line at Gara de Nord promise?
    ro: Ce arată un semafor deschis dintr-o linie de semnale a Gării de Nord?
    et: Mida lubab avatud semafor Gara de Nordi signaalireas?
  right:
    en: Safe passage through the region ahead
    ro: Trecere sigură prin regiunea din față
    et: Ohutut sõitu läbi eesoleva ohuala
  wrong:
    - en: Safe passage through the whole station
      ro: Trecere sigură prin toată gara
      et: Ohutut sõitu läbi kogu jaama
    - en: Line clear to Kitila
      ro: Cale liberă până la Kitila
      et: Vaba teed Kitilani

- rules: [block:nord-lines]
  ask:
    en: Which platform line at Gara de Nord serves arrivals only?
    ro: Ce linie de peron din Gara de Nord servește numai sosiri?
    et: Milline Gara de Nordi perroonitee teenindab ainult saabumisi?
  right: "3"
  wrong:
    - "1"
    - "7"

- rules: [block:level-crossings]
  ask:
    en: When does a level crossing need signals?
    ro: Când are nevoie de semnale o trecere de nivel?
    et: Millal vajab ülesõidukoht signaale?
  right:
    en: With very heavy traffic, or trains unseen and unheard
    ro: La trafic foarte mare sau când trenul nu se vede și nu se aude
    et: Väga tiheda liikluse korral või kui rongi pole näha ega kuulda
  wrong:
    - en: Whenever it is unguarded
      ro: Ori de câte ori este nepăzită
      et: Alati, kui see on valveta
    - en: Always
      ro: Întotdeauna
      et: Alati

- rules: [block:flat-crossings, block:nicolina]
  ask:
    en: How far out, at least, are a crossing tramway's distant signals?
    ro: La ce distanță minimă stau semnalele de distanță ale tramvaiului care traversează?
    et: Kui kaugel peavad lõikuva trammitee eelsignaalid vähemalt olema?
  right: "150–200 m"
  wrong:
    - "10 m"
    - "1000–1200 m"

- rules: [block:tunnels, block:swing-bridges]
  ask:
    en: From what length does a straight tunnel need a stop signal at each end?
    ro: De la ce lungime are nevoie un tunel drept de semnal de oprire la fiecare capăt?
    et: Millisest pikkusest alates vajab sirge tunnel kummaski otsas peatussignaali?
  right: "1 km"
  wrong:
    - "500 m"
    - "3 km"

- rules: [block:absolute-working, block:collisions]
  ask:
    en: Under absolute working, when may a second train follow the first?
    ro: La blocarea absolută, când poate pleca al doilea tren după primul?
    et: Millal tohib absoluutse liikluskorra puhul teine rong esimesele järgneda?
  right:
    en: When the first has reached the next station
    ro: Când primul a ajuns în stația următoare
    et: Kui esimene on jõudnud järgmisse jaama
  wrong:
    - en: After 10 minutes
      ro: După 10 minute
      et: 10 minuti pärast
    - en: When the first is 700 m away
      ro: Când primul este la 700 m
      et: Kui esimene on 700 m kaugusel

- rules: [block:permissive-working]
  ask:
    en: What does permissive working still forbid?
    ro: Ce rămâne interzis la blocarea permisivă?
    et: Mis jääb lubava liikluskorra puhul keelatuks?
  right:
    en: Sending a train against one on its way
    ro: Expedierea unui tren în întâmpinarea altuia
    et: Rongi saatmine vastu teel olevale rongile
  wrong:
    - en: Two trains one way between stations
      ro: Două trenuri de același sens între stații
      et: Kaks samasuunalist rongi jaamade vahel
    - en: Goods following a passenger train
      ro: Un tren de marfă după unul de călători
      et: Kaubarong reisirongi järel

- rules: [block:interval, block:interval-signals]
  ask:
    en: What is the ordinary interval between following trains?
    ro: Care este intervalul obișnuit între trenuri succesive?
    et: Kui pikk on tavaline ajavahe järjestikuste rongide vahel?
  right: "10 min"
  wrong:
    - "5 min"
    - "15 min"

- rules: [block:interval-5]
  ask:
    en: The train ahead is faster than yours. What interval is enough?
    ro: Trenul dinainte este mai rapid decât al tău. Ce interval este suficient?
    et: Eesolev rong on sinu omast kiirem. Millisest ajavahest piisab?
  right: "5 min"
  wrong:
    - "3 min"
    - "2 min"

- rules: [block:interval-3, block:interval-2]
  ask:
    en: Two equally fast trains from one station share the track for 1.5 km. What is the least interval?
    ro: Două trenuri la fel de rapide din aceeași gară merg 1,5 km pe aceeași cale. Care este intervalul minim?
    et: Kahel ühest jaamast väljuval võrdse kiirusega rongil on 1,5 km ühist teed. Mis on vähim ajavahe?
  right: "3 min"
  wrong:
    - "2 min"
    - "5 min"

- rules: [block:held-train]
  ask:
    en: How far ahead of a late, faster passenger train must a held goods train reach the next station?
    ro: Cu cât înaintea unui tren de călători întârziat și mai rapid trebuie să ajungă în stația vecină un tren de marfă reținut?
    et: Kui palju enne hilinevat kiiremat reisirongi peab kinnipeetud kaubarong naaberjaama jõudma?
  right: "20 min"
  wrong:
    - "10 min"
    - "5 min"

- rules: [block:weather, block:climb]
  ask:
    en: In thick fog, or behind a heavy train on a long climb, what does a 10-minute interval become at least?
    ro: Pe ceață deasă sau după un tren greu pe o rampă lungă, cât devine cel puțin intervalul de 10 minute?
    et: Kui pikk peab 10-minutiline ajavahe vähemalt olema tihedas udus või raske rongi järel pikal tõusul?
  right: "15 min"
  wrong:
    - "12 min"
    - "20 min"

- rules: [block:descent, block:catch-sidings]
  ask:
    en: Above what gradient does a descent need its own calculated interval?
    ro: Peste ce înclinare cere o pantă un interval calculat anume?
    et: Millisest kaldest järsem lang nõuab eraldi arvutatud ajavahet?
  right: "25 mm/m"
  wrong:
    - "20 mm/m"
    - "8 mm/m"

- rules: [block:system, block:interval-drawbacks]
  ask:
    en: Post A has sent a train towards B. When may A clear its signal again?
    ro: Postul A a trimis un tren spre B. Când își poate deschide din nou semnalul?
    et: Post A saatis rongi B poole. Millal tohib A signaali uuesti avada?
  right:
    en: When B reports the section free
    ro: Când B anunță secțiunea liberă
    et: Kui B teatab, et piirkond on vaba
  wrong:
    - en: After 10 minutes
      ro: După 10 minute
      et: 10 minuti pärast
    - en: When the train is out of sight
      ro: Când trenul nu se mai vede
      et: Kui rongi pole enam näha

- rules: [block:section-length, block:post-siting]
  ask:
    en: What is the greatest length of a block section?
    ro: Care este lungimea maximă a unei secțiuni de bloc?
    et: Mis on blokkpiirkonna suurim pikkus?
  right: "3 km"
  wrong:
    - "1200 m"
    - "5900 m"

- rules: [block:normal-stop]
  ask:
    en: How do block signals normally stand on a single line?
    ro: Cum stau normal semnalele de bloc pe linie simplă?
    et: Mis asendis on blokisignaalid üksikteel tavaliselt?
  right:
    en: At stop
    ro: Pe oprire
    et: Suletud
  wrong:
    - en: Clear
      ro: Pe liber
      et: Avatud
    - en: Clear for the last train's direction
      ro: Pe liber în sensul ultimului tren
      et: Avatud viimase rongi suunas

- rules: [block:line-clear]
  ask:
    en: With long sections, when does post C ask D for line clear?
    ro: La secțiuni lungi, când cere postul C cale liberă de la D?
    et: Millal küsib post C pikkade piirkondade korral D-lt teeluba?
  right:
    en: As the train enters section B–C
    ro: Când trenul intră în secțiunea B–C
    et: Kui rong siseneb piirkonda B–C
  wrong:
    - en: When the train stands at C's signal
      ro: Când trenul stă la semnalul lui C
      et: Kui rong seisab C signaali ees
    - en: When the train has passed C
      ro: După ce trenul a trecut de C
      et: Kui rong on C-st möödas

- rules: [block:signal-meaning]
  ask:
    en: How far into the next section must a train be before the last is unblocked?
    ro: Cât trebuie să fi intrat trenul în secțiunea următoare ca să se deblocheze cea din urmă?
    et: Kui kaugel järgmises piirkonnas peab rong olema, et eelmise võiks vabastada?
  right: "700 m"
  wrong:
    - "500 m"
    - "50 m"

- rules: [block:absolute]
  ask:
    en: Under absolute block, what may pass a working signal at stop?
    ro: La blocul absolut, cine poate trece de un semnal în bună stare, aflat pe oprire?
    et: Kes tohib absoluutse blokeeringu korral mööduda korras olevast suletud signaalist?
  right:
    en: Only a relief engine
    ro: Doar locomotiva de ajutor
    et: Ainult abivedur
  wrong:
    - en: Any train, after a set wait
      ro: Orice tren, după o așteptare
      et: Iga rong pärast ooteaega
    - en: Any train, slowly
      ro: Orice tren, încet
      et: Iga rong aeglaselt

- rules: [block:conditional, block:permissive]
  ask:
    en: Under which block does a train stop, and enter after a set time and formalities?
    ro: La ce fel de bloc trenul oprește, apoi intră după un timp stabilit și cu anumite formalități?
    et: Millise blokeeringu korral rong peatub ning siseneb kindla ooteaja ja vormistamise järel?
  right:
    en: Conditional
    ro: Condițional
    et: Tingimuslik
  wrong:
    - en: Permissive
      ro: Permisiv
      et: Lubav
    - en: Absolute
      ro: Absolut
      et: Absoluutne

- rules: [block:pedal, block:pedal-types]
  ask:
    en: What does the block pedal prove?
    ro: Ce dovedește pedala de bloc?
    et: Mida tõendab blokipedaal?
  right:
    en: The last axle has left the section
    ro: Ultima osie a ieșit din secțiune
    et: Viimane telg on piirkonnast väljas
  wrong:
    - en: The next section is free
      ro: Secțiunea următoare este liberă
      et: Järgmine piirkond on vaba
    - en: The train keeps its speed limit
      ro: Trenul respectă viteza
      et: Rong peab kiiruspiirangust kinni

- rules: [block:sealed-key]
  ask:
    en: When is the sealed key used?
    ro: Când se folosește cheia plumbuită?
    et: Millal kasutatakse plommitud võtit?
  right:
    en: When the pedal fails and the train really passes
    ro: Când trenul trece, dar pedala nu funcționează
    et: Kui pedaal ei tööta ja rong tõesti möödub
  wrong:
    - en: Whenever the post behind asks
      ro: Ori de câte ori cere postul din urmă
      et: Alati, kui tagumine post palub
    - en: When a train is overdue
      ro: Când un tren întârzie
      et: Kui rong hilineb

- rules: [block:crossing-order]
  ask:
    en: Two trains reach a crossing station together. Which enters first?
    ro: Două trenuri ajung deodată la stația de încrucișare. Care intră primul?
    et: Kaks rongi jõuavad korraga ristumisjaama. Kumb sõidab esimesena sisse?
  right:
    en: The higher-ranking one
    ro: Cel de rang superior
    et: Kõrgemat järku rong
  wrong:
    - en: The one that will wait
      ro: Cel care va aștepta
      et: See, mis jääb ootama
    - en: Both at once
      ro: Amândouă deodată
      et: Mõlemad korraga

- rules: [block:moving-crossing]
  ask:
    en: The opposing train is late, and you cannot reach the next station. What does your train do?
    ro: Trenul de sens contrar întârzie și nu poți lua legătura cu stația vecină. Ce face trenul tău?
    et: Vasturong hilineb ja sa ei saa naaberjaamaga ühendust. Mida teeb sinu rong?
  right:
    en: Waits at the booked station
    ro: Așteaptă în stația prevăzută
    et: Ootab ettenähtud jaamas
  wrong:
    - en: Goes on after 20 minutes
      ro: Pleacă după 20 de minute
      et: Sõidab 20 minuti pärast edasi
    - en: Goes on, if it ranks higher
      ro: Pleacă, dacă are rang superior
      et: Sõidab edasi, kui on kõrgemat järku
