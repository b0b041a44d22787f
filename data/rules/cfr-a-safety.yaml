- id: cfr:A1
  related: [titu:3, titu:28, cfr:B7]
  title:
    en: No train moves without the block's consent
    ro: Niciun tren fără învoirea blocului
    et: Ükski rong ei liigu bloki loata
  text:
    en: |-
      A train may enter or leave a running line only after the impiegat has allowed it from the central block.
    ro: |-
      Un tren intră pe o linie de circulație sau o părăsește numai după ce impiegatul a permis aceasta de la blocul central.
    et: |-
      Rong tohib liiklusteele sisse sõita või sealt väljuda alles siis, kui jaamakorraldaja on selleks keskblokist loa andnud.
  words:
    en: who authorises a movement, permission, without a command, driver or pointsman decides alone, nobody may enter without an order
    ro: cine autorizează, permisiune, aprobare, fără comandă, poate intra sau ieși un tren fără știrea impiegatului, cine hotărăște
    et: kes lubab, nõusolek, ilma käsuta, kas rong võib omal algatusel sisse sõita, kes otsustab

- id: cfr:A2
  related: [titu:32, titu:65, judel:shunting]
  title:
    en: Shunting needs no command
    ro: Manevra nu cere comandă de la bloc
    et: Manöövriteks pole käsku vaja
  text:
    en: |-
      While no train is expected in or out, the protecting signals stand at stop. In this normal state shunting goes on without the central block taking part.
    ro: |-
      Cât timp nu se așteaptă nicio intrare sau ieșire, semnalele de acoperire sunt pe oprire. În această stare normală se manevrează fără ca blocul central să intervină.
    et: |-
      Kui ühtki rongi sisse ega välja ei oodata, on kattesignaalid asendis „stopp”. Selles põhiolekus tehakse manöövreid keskbloki osaluseta.
  words:
    en: shunt without permission, must the dispatcher be involved in shunting moves when no train is due
    ro: manevră fără permisiune, aprobare, trebuie acordul blocului pentru manevre când nu vine niciun tren
    et: manööverdada ilma loata, kas manöövriks on vaja bloki luba, kui rongi ei tule

- id: cfr:A3
  related: [titu:9, titu:11, judel:simultaneous-entries]
  title:
    en: No opposing trains onto one line
    ro: Trenurile opuse nu intră pe aceeași linie
    et: Vastassuunalisi ronge samale teele ei võeta
  text:
    en: |-
      The apparatus must never let two trains from opposite directions enter one line at the same time.
    ro: |-
      Aparatul nu trebuie să lase niciodată două trenuri din sensuri opuse să intre deodată pe aceeași linie.
    et: |-
      Aparaat ei tohi kunagi lasta kaht vastassuunast tulevat rongi korraga samale teele.
  words:
    en: head-on, same track, both ends, trains coming towards each other, collision in the station
    ro: frontal, față în față, ambele capete, trenuri care vin unul spre altul, ciocnire în gară
    et: laupkokkupõrge, vastutulev, mõlemast otsast, teineteisele vastu sõitvad rongid, kokkupõrge jaamas

- id: cfr:A4
  related: [titu:10, titu:68, judel:line-indicator]
  title:
    en: No following train onto an occupied line
    ro: Trenul din urmă nu intră pe linie ocupată
    et: Järgmist rongi hõivatud teele ei võeta
  text:
    en: |-
      A second train cannot be received on the line where the first one stands. The first must have left the station or be wholly berthed on another line. The proof is that the exit signal at the far end has been cleared and then put back to stop.
    ro: |-
      Al doilea tren nu poate fi primit pe linia unde stă primul. Primul trebuie să fi plecat din stație sau să fie garat în întregime pe altă linie. Dovada: semnalul de ieșire de la capătul opus a fost pus pe liber și apoi din nou pe oprire.
    et: |-
      Teist rongi ei saa võtta teele, kus seisab esimene. Esimene peab olema jaamast lahkunud või tervenisti teisele teele paigutatud. Tõendiks on see, et vastasotsa väljasõidusignaal on avatud ja seejärel uuesti suletud.
  words:
    en: same track behind another, track already taken, another train still standing there, rear-end collision
    ro: aceeași linie, unul după altul, linia e deja ocupată, mai stă un tren acolo
    et: sama tee, kinnine tee, üksteise järel, teel seisab juba rong

- id: cfr:A5
  related: [titu:table, titu:10]
  title:
    en: An exit needs an earlier entry (Henning)
    ro: Ieșirea cere o intrare anterioară (Henning)
    et: Väljasõit eeldab varasemat sissesõitu (Henning)
  text:
    en: |-
      In the Henning system, as at Titu, an exit from a line can be commanded only after an entry onto that line from the opposite end. The Jüdel and Siemens apparatus lack this lock, and are no less safe for it.
    ro: |-
      În sistemul Henning, ca la Titu, ieșirea de pe o linie se poate comanda numai după o intrare pe acea linie dinspre capătul opus. Aparatele Jüdel și Siemens nu au această înzăvorâre, fără ca siguranța să aibă de suferit.
    et: |-
      Henningi süsteemis, nagu Titus, saab teelt väljasõiduks käsu anda alles pärast sissesõitu samale teele vastasotsast. Jüdeli ja Siemensi aparaatidel seda lukustust pole, kuid ohutust see ei vähenda.
  words:
    en: exit command locked on an empty line, no train came in, why can't I dispatch from a line where nothing arrived
    ro: comandă de ieșire de pe linie goală, fără intrare, de ce nu pot expedia de pe o linie pe care nu a sosit nimic
    et: väljasõidukäsk tühjalt teelt, ilma sissesõiduta, miks ei saa ära saata teelt, kuhu pole midagi saabunud
  reconstructed:
    en: In drills an entry from any direction counts, and so does a train placed on the line.
    ro: În exerciții contează o intrare din orice direcție, la fel și un tren așezat pe linie.
    et: Harjutustes loeb sissesõit igast suunast, samuti teele paigutatud rong.

- id: cfr:A6
  related: [cfr:B9, titu:64, titu:46]
  title:
    en: Trains leave in one direction one by one
    ro: Trenurile pleacă în același sens pe rând
    et: Samas suunas väljuvad rongid ükshaaval
  text:
    en: |-
      When several trains in the station are bound the same way, their exits are commanded in turn. The exit signal is cleared and put back to stop for each train separately.
    ro: |-
      Când mai multe trenuri din stație pleacă în același sens, ieșirile se comandă pe rând. Pentru fiecare tren, semnalul de ieșire se pune pe liber și apoi înapoi pe oprire.
    et: |-
      Kui mitu jaamas olevat rongi sõidab samas suunas, antakse väljasõidukäsud kordamööda. Iga rongi jaoks avatakse ja suletakse väljasõidusignaal eraldi.
  words:
    en: two departures same direction on one signal, keep the starting signal open for both, leave it off, heading the same way, one after another
    ro: două plecări aceeași direcție cu un singur semnal, las semaforul deschis pentru amândouă, unul după altul
    et: kaks rongi ühe signaaliga järjest, jätta semafor mõlemale lahti, üksteise järel

- id: cfr:A7
  related: [titu:48, titu:50, titu:51]
  title:
    en: A signal lever left reversed stops new entries
    ro: Pârghia de semnal uitată răsturnată oprește intrările
    et: Tagasi panemata signaalihoob tõkestab sissesõidud
  text:
    en: |-
      If the pointsman leaves the signal lever reversed after the train is in, the block can give no entry command for any line at that end of the station until the lever is put back.
    ro: |-
      Dacă acarul lasă pârghia semnalului răsturnată după intrarea trenului, blocul nu mai poate da comandă de intrare pe nicio linie la acel capăt al stației până când pârghia nu este pusă la loc.
    et: |-
      Kui pöörmeseadja jätab signaalihoova pärast rongi sissesõitu tagasi panemata, ei saa blokist selles jaamaotsas ühelegi teele sissesõidukäsku anda, kuni hoob on tagasi pandud.
  words:
    en: forgot to restore the signal lever, why is no new entry command accepted, lever still pulled
    ro: a uitat pârghia semnalului, de ce nu mai pot da altă comandă, pârghia a rămas trasă
    et: unustas signaalihoova tagasi panna, miks uut käsku anda ei saa, hoob jäi alla

- id: cfr:A8
  related: [titu:29, titu:33]
  title:
    en: Points set and locked before the signal
    ro: Acele așezate și împiedicate înaintea semnalului
    et: Pöörmed õigeks ja lukku enne signaali
  text:
    en: |-
      After an entry or exit command, the signal can be cleared only when all the points leading to that line lie correctly and are locked.
    ro: |-
      După o comandă de intrare sau de ieșire, semnalul se poate pune pe liber numai când toate acele care duc la acea linie sunt așezate corect și împiedicate.
    et: |-
      Pärast sisse- või väljasõidukäsku saab signaali avada alles siis, kui kõik sellele teele viivad pöörmed on õiges asendis ja lukustatud.
  words:
    en: condition for clearing, wrong points, what must be true, requirements before the signal shows green or proceed
    ro: condiție pentru deschiderea semnalului, ace greșite, ce trebuie îndeplinit înainte ca semnalul să arate verde
    et: signaali avamise tingimus, vale pööre, mis peab olema tehtud, enne kui signaal näitab rohelist

- id: cfr:A9
  related: [titu:30, cfr:B9]
  title:
    en: A signal can always go back to stop
    ro: Semnalul se poate închide fără comandă
    et: Signaali saab alati sulgeda
  text:
    en: |-
      Once the distant signal has been cleared on a command, the pointsman can put it back to stop on his own. No further command is needed.
    ro: |-
      După ce semnalul de distanță a fost deschis pe baza unei comenzi, acarul îl poate pune singur înapoi pe oprire. Nu îi trebuie altă comandă.
    et: |-
      Kui eelsignaal on käsu peale avatud, saab pöörmeseadja selle ise uuesti sulgeda. Uut käsku selleks vaja ei ole.
  words:
    en: emergency, without permission, replace the signal to danger in front of a train, on my own
    ro: urgență, pericol, fără aprobare, pun singur semnalul pe roșu în fața trenului
    et: hädaolukord, oht, ilma loata, panen signaali ise punaseks rongi ees

- id: cfr:A10
  related: [titu:33, titu:53, judel:release]
  title:
    en: The route stays locked until released
    ro: Asigurarea parcursului până la despiedicare
    et: Matk jääb lukku kuni vabastamiseni
  text:
    en: |-
      Putting the signal to stop does not free the points. They stay locked until the train is fully berthed and the impiegat sends the release. This is called securing the route, in German Fahrstrassenverschluss.
    ro: |-
      Punerea semnalului pe oprire nu eliberează acele. Ele rămân împiedicate până când trenul este garat complet și impiegatul trimite despiedicarea. Aceasta se numește asigurarea parcursului, în germană Fahrstrassenverschluss.
    et: |-
      Signaali sulgemine pöörmeid ei vabasta. Need jäävad lukku, kuni rong on tervenisti jaamateel ja jaamakorraldaja annab vabastuse. Seda nimetatakse matka lukustamiseks, saksa keeles Fahrstrassenverschluss.
  words:
    en: route locking, still locked, how long do the switches remain held, what is route holding
    ro: înzăvorârea parcursului, încă blocate, până când stau blocate macazurile
    et: ikka lukus, kui kaua pöörmed lukus püsivad

- id: cfr:A11
  related: [judel:release, block:pedal]
  title:
    en: "Electric apparatus: the exit pedal at 500 m"
    ro: "Aparate electrice: pedala de ieșire la 500 m"
    et: "Elektriaparaadid: väljasõidupedaal 500 m kaugusel"
  text:
    en: |-
      With electric apparatus, the block can release the points behind a leaving train only after its engine has run over an electric pedal 500 m beyond the station's outermost points.
    ro: |-
      La aparatele electrice, blocul poate despiedica acele în urma unui tren care pleacă numai după ce locomotiva a călcat o pedală electrică aflată la 500 m de acul extrem al stației.
    et: |-
      Elektriaparaatide puhul saab blokk väljuva rongi järel pöörmed vabastada alles siis, kui vedur on sõitnud üle elektripedaali, mis asub jaama äärmisest pöördest 500 m kaugusel.
  words:
    en: track contact for unlocking after departure, Siemens
    ro: contact de șină pentru deblocare după plecare, Siemens
    et: rööpakontakt vabastamiseks pärast väljumist, Siemens
