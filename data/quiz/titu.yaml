- rules: [titu:5, titu:4, titu:7]
  ask:
    en: How many commands can Titu's block give?
    ro: Câte comenzi poate da blocul din Titu?
    et: Mitu käsku saab Titu blokk anda?
  right: "32"
  wrong:
    - "16"
    - "36"

- rules: [titu:11, titu:15, titu:44]
  ask:
    en: On which lines can trains from București and Pitești enter Titu together?
    ro: Pe ce linii pot intra deodată în Titu trenurile de la București și Pitești?
    et: Millistele teedele saavad Bukaresti ja Pitești poolt tulevad rongid Titusse korraga sisse sõita?
  right:
    en: Any two different lines
    ro: Pe oricare două linii diferite
    et: Ükskõik millisele kahele eri teele
  wrong:
    - en: Only I and II
      ro: Numai pe I și II
      et: Ainult teedele I ja II
    - en: Only if Pitești has the higher line
      ro: Doar dacă cel de la Pitești are linia cu număr mai mare
      et: Ainult siis, kui Pitești rongi tee number on suurem

- rules: [titu:12]
  ask:
    en: A train from București is entering line IV. Where can one from Târgoviște enter at the same time?
    ro: Un tren de la București intră pe linia IV. Unde poate intra în același timp unul de la Târgoviște?
    et: Bukaresti rong sõidab teele IV. Kuhu saab samal ajal sõita Târgoviște rong?
  right: "V, VI"
  wrong:
    - "III"
    - "III, V, VI"

- rules: [titu:13]
  ask:
    en: A train from Târgoviște is entering line IV. Where can one from Pitești enter at the same time?
    ro: Un tren de la Târgoviște intră pe linia IV. Unde poate intra în același timp unul de la Pitești?
    et: Târgoviște rong sõidab teele IV. Kuhu saab samal ajal sõita Pitești rong?
  right: "I, II, III"
  wrong:
    - "V, VI"
    - "I, II"

- rules: [titu:14, titu:45]
  ask:
    en: Trains enter line II from București and line V from Pitești. Which line is left for Târgoviște at the same time?
    ro: Intră trenuri pe II de la București și pe V de la Pitești. Ce linie rămâne în același timp pentru Târgoviște?
    et: Rongid sõidavad Bukaresti poolt teele II ja Pitești poolt teele V. Milline tee jääb samal ajal Târgoviște rongile?
  right: "VI"
  wrong:
    - "III"
    - "IV"

- rules: [titu:16, titu:17, titu:18, titu:19]
  ask:
    en: A train is leaving line III for Târgoviște. From which lines can another leave at the same time?
    ro: Un tren pleacă de pe linia III spre Târgoviște. De pe ce linii poate pleca altul în același timp?
    et: Rong väljub teelt III Târgoviște poole. Millistelt teedelt saab teine samal ajal väljuda?
  right: "I, II"
  wrong:
    - "IV, V, VI"
    - "I, II, IV"

- rules: [titu:26, titu:27, titu:6, titu:24, titu:25]
  ask:
    en: The block crank is turned to the left. Which way does the route crank go?
    ro: Manivela de bloc este învârtită la stânga. Încotro merge manivela de parcurs?
    et: Blokivänt on keeratud vasakule. Kuhupoole keeratakse matkavänt?
  right:
    en: Up
    ro: În sus
    et: Üles
  wrong:
    - en: Down
      ro: În jos
      et: Alla
    - en: It stays horizontal
      ro: Rămâne orizontală
      et: Jääb rõhtsaks

- rules: [titu:28, titu:23]
  ask:
    en: What lets a route crank go back to normal?
    ro: Ce permite readucerea manivelei de parcurs?
    et: Mis lubab matkavända põhiasendisse tagasi panna?
  right:
    en: A release from the block
    ro: Despiedicarea de la bloc
    et: Vabastus blokist
  wrong:
    - en: Closing the signal
      ro: Închiderea semnalului
      et: Signaali sulgemine
    - en: Restoring the point levers
      ro: Readucerea pârghiilor de ace
      et: Pöörmehoobade tagasipanek

- rules: [titu:33, titu:31, titu:38]
  ask:
    en: In what order does the pointsman work after a command?
    ro: În ce ordine lucrează acarul după o comandă?
    et: Mis järjekorras tegutseb pöörmeseadja pärast käsku?
  right:
    en: Points, route crank, signal
    ro: Ace, manivelă de parcurs, semnal
    et: Pöörmed, matkavänt, signaal
  wrong:
    - en: Route crank, points, signal
      ro: Manivelă de parcurs, ace, semnal
      et: Matkavänt, pöörmed, signaal
    - en: Points, signal, route crank
      ro: Ace, semnal, manivelă de parcurs
      et: Pöörmed, signaal, matkavänt

- rules: [titu:37, titu:35, titu:36]
  ask:
    en: Which of cabin II's point levers do the Târgoviște route cranks lock?
    ro: Ce pârghii de ace din cabina II sunt împiedicate de manivelele de parcurs pentru Târgoviște?
    et: Milliseid II pöörmeposti hoobasid lukustavad Târgoviște matkavändad?
  right: "2–6"
  wrong:
    - "8–13"
    - "2–13"

- rules: [titu:39, judel:entry-window]
  ask:
    en: A train is due at 10:10. What is the earliest time for its entry command?
    ro: Un tren sosește la 10:10. Care este cea mai timpurie oră pentru comanda de intrare?
    et: Rong saabub kell 10:10. Mis kell tohib kõige varem sissesõidukäsu anda?
  right: "10:02"
  wrong:
    - "10:00"
    - "10:05"
    - "10:08"

- rules: [titu:39, titu:43]
  ask:
    en: The command has come. What does the pointsman do first?
    ro: A venit comanda. Ce face acarul mai întâi?
    et: Käsk on tulnud. Mida teeb pöörmeseadja kõigepealt?
  right:
    en: Closes the barrier
    ro: Închide bariera
    et: Sulgeb tõkkepuu
  wrong:
    - en: Turns the route crank
      ro: Manevrează manivela de parcurs
      et: Keerab matkavänta
    - en: Clears the signal
      ro: Deschide semnalul
      et: Avab signaali

- rules: [titu:40]
  ask:
    en: Which levers are reversed for an entry from Pitești onto line IV?
    ro: Ce pârghii se răstoarnă pentru intrarea de la Pitești pe linia IV?
    et: Millised hoovad seatakse ümber sissesõiduks Pitești poolt teele IV?
  right: "10, 13"
  wrong:
    - "11, 13"
    - "2, 3, 4, 5, 6"

- rules: [titu:41, titu:34]
  ask:
    en: Which barrier is closed for a train from Târgoviște?
    ro: Ce barieră se închide pentru un tren de la Târgoviște?
    et: Milline tõkkepuu suletakse Târgoviște rongi jaoks?
  right: "N3"
  wrong:
    - "N2"
    - "N1"

- rules: [titu:42]
  ask:
    en: Which levers are reversed for an exit from line III to Pitești?
    ro: Ce pârghii se răstoarnă pentru ieșirea de pe linia III spre Pitești?
    et: Millised hoovad seatakse ümber väljasõiduks teelt III Pitești poole?
  right: "11, 13"
  wrong:
    - "10, 13"
    - "10, 11"

- rules: [titu:49]
  ask:
    en: Hand points 14a/b lie wrong. Which commands are locked?
    ro: Acul de mână 14a/b este așezat greșit. Ce comenzi sunt împiedicate?
    et: Käsipööre 14a/b on vales asendis. Millised käsud on lukus?
  right:
    en: Those for lines I and II
    ro: Cele pentru liniile I și II
    et: Teede I ja II käsud
  wrong:
    - en: Those for lines III–VI
      ro: Cele pentru liniile III–VI
      et: Teede III–VI käsud
    - en: None, if the points are guarded
      ro: Niciuna, dacă acul este păzit
      et: Mitte ükski, kui pööret valvatakse

- rules: [titu:50]
  ask:
    en: When is the signal lever put back?
    ro: Când se readuce pârghia de semnal?
    et: Millal pannakse signaalihoob tagasi?
  right:
    en: As soon as the train has passed the signal
    ro: Îndată ce trenul a trecut de semnal
    et: Kohe, kui rong on signaalist möödas
  wrong:
    - en: When the train is berthed
      ro: După gararea trenului
      et: Kui rong on jaamateel
    - en: After the release
      ro: După despiedicare
      et: Pärast vabastust

- rules: [titu:51]
  ask:
    en: What is the penalty for leaving a signal lever reversed after the train?
    ro: Care este pedeapsa pentru pârghia de semnal lăsată răsturnată după tren?
    et: Mis karistus järgneb, kui signaalihoob jääb rongi järel tagasi panemata?
  right:
    en: Dismissal
    ro: Concedierea
    et: Vallandamine
  wrong:
    - en: A fine
      ro: O amendă
      et: Trahv
    - en: None, if the signal closed by itself
      ro: Niciuna, dacă semnalul s-a închis singur
      et: Ei mingit, kui signaal sulgus ise

- rules: [titu:52, cfr:C7]
  ask:
    en: As impiegat you see a signal lever left reversed. What must you do?
    ro: Ca impiegat, vezi o pârghie de semnal rămasă răsturnată. Ce trebuie să faci?
    et: Näed jaamakorraldajana tagasi panemata signaalihooba. Mida pead tegema?
  right:
    en: Telephone the pointsman
    ro: Îl suni pe acar
    et: Helistama pöörmeseadjale
  wrong:
    - en: Send the release
      ro: Trimiți despiedicarea
      et: Andma vabastuse
    - en: Telegraph the Maintenance Division
      ro: Telegrafiezi Diviziei de întreținere
      et: Telegrafeerima hooldusosakonda

- rules: [titu:53, judel:release]
  ask:
    en: When may the impiegat release an entry?
    ro: Când poate impiegatul să despiedice o intrare?
    et: Millal tohib jaamakorraldaja sissesõidu vabastada?
  right:
    en: When the whole train is berthed
    ro: Când tot trenul s-a garat
    et: Kui kogu rong on jaamateel
  wrong:
    - en: When the signal is back at stop
      ro: Când semnalul este iar pe oprire
      et: Kui signaal on uuesti suletud
    - en: When the engine has passed the points
      ro: Când locomotiva a trecut de ace
      et: Kui vedur on pöörmetest üle

- rules: [titu:54, titu:56]
  ask:
    en: The release comes while the train is still on the points. What does the pointsman do?
    ro: Despiedicarea vine când trenul este încă pe ace. Ce face acarul?
    et: Vabastus tuleb, kui rong on veel pöörmetel. Mida teeb pöörmeseadja?
  right:
    en: Waits until the last wagon is past the last points
    ro: Așteaptă ca ultimul vagon să treacă de ultimul ac
    et: Ootab, kuni viimane vagun on viimasest pöörmest üle
  wrong:
    - en: Restores the levers, as ordered
      ro: Readuce pârghiile, cum i s-a cerut
      et: Paneb hoovad tagasi, nagu kästud
    - en: Clears the signal again
      ro: Deschide iar semnalul
      et: Avab signaali uuesti

- rules: [titu:55]
  ask:
    en: "An early release, then points moved under the train: who is to blame?"
    ro: "O despiedicare prematură, apoi un ac întors sub tren: cine este vinovat?"
    et: "Matk vabastati liiga vara ja pööre seati rongi all ümber. Kes on süüdi?"
  right:
    en: Both, equally
    ro: Amândoi, la fel
    et: Mõlemad võrdselt
  wrong:
    - en: The impiegat alone
      ro: Doar impiegatul
      et: Ainult jaamakorraldaja
    - en: The pointsman alone
      ro: Doar acarul
      et: Ainult pöörmeseadja

- rules: [titu:58, titu:57]
  ask:
    en: Which lines may the Titu–Târgoviște locals use?
    ro: Ce linii pot folosi trenurile locale Titu–Târgoviște?
    et: Milliseid teid tohivad kasutada Titu–Târgoviște kohalikud rongid?
  right: "III–VI"
  wrong:
    - "I–VI"
    - "V–VI"

- rules: [titu:59]
  ask:
    en: A train runs direct from București to Târgoviște. Which line must it take?
    ro: Un tren circulă direct de la București la Târgoviște. Pe ce linie trebuie primit?
    et: Rong sõidab otse Bukarestist Târgoviștesse. Millisele teele tuleb see võtta?
  right: "III"
  wrong:
    - "II"
    - "VI"

- rules: [titu:60, titu:61, judel:timetable]
  ask:
    en: What decides a regular train's line?
    ro: Ce hotărăște linia unui tren regulat?
    et: Mis määrab regulaarrongi tee?
  right:
    en: The Traffic Inspectorate's table
    ro: Tabloul Inspecției de mișcare
    et: Liiklusinspektsiooni tabel
  wrong:
    - en: The impiegat's choice on the day
      ro: Alegerea de moment a impiegatului
      et: Jaamakorraldaja oma äranägemisel
    - en: The lowest free line
      ro: Prima linie liberă
      et: Väikseima numbriga vaba tee

- rules: [titu:62, judel:exit-window]
  ask:
    en: A train leaves at 10:15. What is the earliest time for its exit command?
    ro: Un tren pleacă la 10:15. Care este cea mai timpurie oră pentru comanda de ieșire?
    et: Rong väljub kell 10:15. Mis kell tohib kõige varem väljasõidukäsu anda?
  right: "10:13"
  wrong:
    - "10:07"
    - "10:10"
    - "10:14"

- rules: [titu:63, judel:crossing]
  ask:
    en: Your train waits for an opposing one. When may its exit be commanded?
    ro: Trenul tău așteaptă un tren de sens contrar. Când i se poate comanda ieșirea?
    et: Sinu rong ootab vasturongi. Millal tohib anda väljasõidukäsu?
  right:
    en: Once the other's entry is complete
    ro: După încheierea intrării celuilalt
    et: Kui vasturongi sissesõit on lõppenud
  wrong:
    - en: Once the other has passed the distant signal
      ro: După ce celălalt trece de semnalul de distanță
      et: Kui teine on eelsignaalist möödas
    - en: At its booked time, in any case
      ro: La ora planificată, în orice caz
      et: Igal juhul sõiduplaani ajal

- rules: [titu:64, titu:46, judel:overtaking]
  ask:
    en: Train B is to overtake train A. When is A's exit commanded?
    ro: Trenul B trece înaintea trenului A. Când se comandă ieșirea lui A?
    et: Rong B peab rongist A mööda sõitma. Millal antakse A väljasõidukäsk?
  right:
    en: After B's entry and exit
    ro: După intrarea și ieșirea lui B
    et: Pärast B sisse- ja väljasõitu
  wrong:
    - en: As soon as B is in
      ro: Îndată ce a intrat B
      et: Kohe, kui B on jaamas
    - en: Before B's entry
      ro: Înainte de intrarea lui B
      et: Enne B sissesõitu

- rules: [titu:66]
  ask:
    en: A signal is clear for line V at Titu. May you shunt on line I?
    ro: La Titu este deschis un semnal pentru linia V. Poți manevra pe linia I?
    et: Titus on signaal avatud teele V. Kas tohid manööverdada teel I?
  right:
    en: "No: every signal must be closed"
    ro: "Nu: toate semnalele trebuie să fie închise"
    et: "Ei: kõik signaalid peavad olema suletud"
  wrong:
    - en: "Yes: only lines I and II matter"
      ro: "Da: contează doar liniile I și II"
      et: "Jah: loevad ainult teed I ja II"
    - en: Yes, at the other end
      ro: Da, la celălalt capăt
      et: Jah, teises otsas

- rules: [titu:67]
  ask:
    en: Which clear signal still allows shunting on line IV at Titu?
    ro: Ce semnal deschis permite totuși manevra pe linia IV la Titu?
    et: Milline avatud signaal lubab Titus siiski teel IV manööverdada?
  right:
    en: One for line II
    ro: Unul pentru linia II
    et: Tee II oma
  wrong:
    - en: One for line III
      ro: Unul pentru linia III
      et: Tee III oma
    - en: One for line VI
      ro: Unul pentru linia VI
      et: Tee VI oma

- rules: [titu:68, judel:setting-back]
  ask:
    en: Train B must have the line where A stands. What comes first?
    ro: Trenul B trebuie primit pe linia unde stă A. Cu ce se începe?
    et: Rong B tuleb võtta teele, kus seisab A. Millest alustatakse?
  right:
    en: An exit command for A
    ro: Cu o comandă de ieșire pentru A
    et: A väljasõidukäsust
  wrong:
    - en: An entry command for B
      ro: Cu o comandă de intrare pentru B
      et: B sissesõidukäsust
    - en: Pushing A back with no command
      ro: Cu împingerea lui A fără comandă
      et: A tagasilükkamisest ilma käsuta

- rules: [titu:69]
  ask:
    en: What must the shunting conductor have before he signals a move?
    ro: Ce îi trebuie conductorului de manevră înainte să dea semnal de mișcare?
    et: Mida vajab manöövrijuht enne sõidumärguannet?
  right:
    en: The pointsman's answer, and a look at the points
    ro: Răspunsul acarului și verificarea poziției acelor
    et: Pöörmeseadja vastust ja pöörmete ülevaatamist
  wrong:
    - en: A command from the block
      ro: O comandă de la bloc
      et: Käsku blokist
    - en: A clear exit signal
      ro: Semnalul de ieșire deschis
      et: Avatud väljasõidusignaali

- rules: [titu:70]
  ask:
    en: In shunting, when may points be put back?
    ro: La manevră, când se poate readuce un ac?
    et: Millal tohib manöövril pöörme tagasi seada?
  right:
    en: When the whole group has passed over
    ro: După ce a trecut tot grupul
    et: Kui kogu rühm on üle sõitnud
  wrong:
    - en: When the engine has passed over
      ro: După ce a trecut locomotiva
      et: Kui vedur on üle sõitnud
    - en: When the wagons stand still on them
      ro: Când vagoanele stau pe el
      et: Kui vagunid sellel seisavad

- rules: [titu:71, cfr:C5]
  ask:
    en: Points are trailed at Titu. When may they be used again?
    ro: La Titu, un ac este luat pe la spate. Când se poate circula iar peste el?
    et: Titus lõigatakse pööre lahti. Millal tohib seda jälle kasutada?
  right:
    en: When a new brass cylinder is fitted
    ro: După punerea unui cilindru de alamă nou
    et: Kui uus messingsilinder on paigaldatud
  wrong:
    - en: At once, at walking pace
      ro: Imediat, la pas
      et: Kohe, jalakäija kiirusega
    - en: When it is written in the register
      ro: După înscrierea în registru
      et: Kui see on raamatusse kantud

- rules: [titu:72]
  ask:
    en: Where does a train from Pitești stop on line IV?
    ro: Unde oprește pe linia IV un tren de la Pitești?
    et: Kus peatub Pitești rong teel IV?
  right:
    en: With its tail clear of the crossovers' marks
    ro: Cu coada trecută de mărcile diagonalelor
    et: Nii, et saba on siirete piirdetulpadest möödas
  wrong:
    - en: With its engine short of the crossovers
      ro: Cu locomotiva înaintea diagonalelor
      et: Nii, et vedur jääb siirete ette
    - en: Anywhere inside the entry signal
      ro: Oriunde după semnalul de intrare
      et: Ükskõik kus sissesõidusignaali taga

- rules: [titu:73]
  ask:
    en: Where does a pointsman record a stiff lever?
    ro: Unde notează acarul o pârghie care merge greu?
    et: Kuhu märgib pöörmeseadja raskelt käiva hoova?
  right:
    en: In the cabin's register, that day
    ro: În registrul cabinei, în aceeași zi
    et: Samal päeval posti raamatusse
  wrong:
    - en: In the station's table
      ro: În tabloul stației
      et: Jaama tabelisse
    - en: Nowhere, while it still works
      ro: Nicăieri, cât încă merge
      et: Mitte kuhugi, kuni see töötab

- rules: [titu:75, titu:74]
  ask:
    en: What is the apparatus at Titu oiled with?
    ro: Cu ce se ung aparatele din Titu?
    et: Millega õlitatakse Titu aparaate?
  right:
    en: Vegetable oil and kerosene
    ro: Cu untdelemn și gaz
    et: Taimeõli ja petrooleumiga
  wrong:
    - en: Tallow
      ro: Cu seu
      et: Rasvaga
    - en: Graphite and water
      ro: Cu grafit și apă
      et: Grafiidi ja veega

- rules: [titu:78, titu:76, titu:77, titu:79]
  ask:
    en: A transmission fails at Titu. Who is told by telegraph?
    ro: La Titu se defectează o transmisie. Cine este anunțat prin telegraf?
    et: Titus läheb ülekanne rikki. Kellele telegrafeeritakse?
  right:
    en: The Maintenance Division and the section chief
    ro: Divizia de întreținere și șeful de secție
    et: Hooldusosakonnale ja jaoskonnaülemale
  wrong:
    - en: The telegraph inspector
      ro: Inspectorul de telegraf
      et: Telegraafiinspektorile
    - en: The Central Traffic Service
      ro: Serviciul central de mișcare
      et: Liikluse keskteenistusele

- rules: [titu:80]
  ask:
    en: At least every how many days is the state of Titu's apparatus reported?
    ro: La cel mult câte zile se face procesul-verbal despre aparatele din Titu?
    et: Mitme päeva järel tuleb hiljemalt koostada akt Titu aparaatide kohta?
  right: "15"
  wrong:
    - "7"
    - "30"
