- rules: [judel:cranks, judel:route-cranks]
  ask:
    en: Which way does the block crank turn for an entry?
    ro: În ce sens se învârtește manivela de bloc pentru o intrare?
    et: Kuhupoole keeratakse blokivänta sissesõiduks?
  right:
    en: Right at Berheci, left at Tutova
    ro: Dreapta la Berheci, stânga la Tutova
    et: Berhecis paremale, Tutovas vasakule
  wrong:
    - en: Left at Berheci, right at Tutova
      ro: Stânga la Berheci, dreapta la Tutova
      et: Berhecis vasakule, Tutovas paremale
    - en: Right at both
      ro: Dreapta la amândouă
      et: Mõlemas paremale

- rules: [judel:line-indicator]
  ask:
    en: When does a red flap of the line indicator turn white again?
    ro: Când redevine albă paleta roșie a indicatorului de linii?
    et: Millal läheb teenäitaja punane laba uuesti valgeks?
  right:
    en: When the train has left and the exit lever is back
    ro: După plecarea trenului și readucerea pârghiei de ieșire
    et: Kui rong on läinud ja väljasõiduhoob tagasi
  wrong:
    - en: When the entry is released
      ro: La despiedicarea intrării
      et: Sissesõidu vabastamisel
    - en: When the exit is commanded
      ro: La comanda de ieșire
      et: Väljasõidukäsu andmisel

- rules: [judel:barrier]
  ask:
    en: At Tutova the bell beside the barrier crank rings. Why?
    ro: La Tutova sună soneria de lângă manivela barierei. De ce?
    et: Tutovas heliseb tõkkepuu vända kõrval kell. Miks?
  right:
    en: Somebody is forcing the barrier open
    ro: Cineva deschide abuziv bariera
    et: Keegi avab tõkkepuud omavoliliselt
  wrong:
    - en: A train is on the pedal
      ro: Un tren este pe pedală
      et: Rong on pedaalil
    - en: The route is released
      ro: Parcursul a fost despiedicat
      et: Matk on vabastatud

- rules: [judel:trailed-points]
  ask:
    en: A point lever's red flap has dropped at Berheci. What do you do?
    ro: La Berheci a căzut paleta roșie a unei pârghii de ac. Ce faci?
    et: Berhecis on pöörmehoova punane laba langenud. Mida teed?
  right:
    en: Stop all moves there and reset it with the key
    ro: Oprești mișcările acolo și o readuci cu cheia
    et: Peatad seal liikumise ja sead laba võtmega tagasi
  wrong:
    - en: Fit a new brass cylinder
      ro: Pui un cilindru de alamă nou
      et: Paned uue messingsilindri
    - en: Ask for a release
      ro: Ceri despiedicarea
      et: Palud vabastust

- rules: [judel:derail-shoe, judel:berheci]
  ask:
    en: What must follow every shunt on Berheci's dead-end siding?
    ro: Ce urmează după orice manevră pe linia moartă din Berheci?
    et: Mis peab järgnema igale manöövrile Berheci tupikteel?
  right:
    en: The lever of points 4 goes back to normal
    ro: Pârghia acului 4 se readuce în poziție normală
    et: Pöörme 4 hoob pannakse põhiasendisse
  wrong:
    - en: The shoe is placed by hand
      ro: Sabotul se pune cu mâna
      et: King pannakse käsitsi kohale
    - en: The block sends a release
      ro: Blocul trimite despiedicarea
      et: Blokk annab vabastuse

- rules: [judel:through-trains, judel:pedals]
  ask:
    en: A train stops for one minute at Tutova. When may its exit be commanded?
    ro: Un tren oprește un minut la Tutova. Când i se poate comanda ieșirea?
    et: Rong peatub Tutovas ühe minuti. Millal tohib anda väljasõidukäsu?
  right:
    en: Once it has passed the distant signal
    ro: După ce a trecut de semnalul de distanță
    et: Kui see on eelsignaalist möödas
  wrong:
    - en: Together with its entry
      ro: Odată cu intrarea
      et: Koos sissesõidukäsuga
    - en: Only once it has stopped
      ro: Doar după ce a oprit
      et: Alles siis, kui see on peatunud

- rules: [judel:line-clear]
  ask:
    en: What must the impiegat do before any command at Berheci?
    ro: Ce trebuie să facă impiegatul înaintea oricărei comenzi la Berheci?
    et: Mida peab jaamakorraldaja Berhecis enne iga käsku tegema?
  right:
    en: Make sure that the line is completely free
    ro: Să se asigure că linia este complet liberă
    et: Veenduma, et tee on täiesti vaba
  wrong:
    - en: Telegraph the Inspectorate
      ro: Să telegrafieze Inspecției
      et: Telegrafeerima inspektsioonile
    - en: Have the points set
      ro: Să ceară așezarea acelor
      et: Laskma pöörmed seada

- rules: [judel:no-cancelling]
  ask:
    en: An entry is set at Berheci, and another line now looks better. What may you do?
    ro: La Berheci intrarea este pregătită, dar altă linie pare acum mai bună. Ce poți face?
    et: Berhecis on sissesõit valmis, kuid teine tee tundub nüüd parem. Mida tohid teha?
  right:
    en: "Nothing: the command stands"
    ro: "Nimic: comanda rămâne"
    et: "Mitte midagi: käsk jääb jõusse"
  wrong:
    - en: Change it, if the train is still far off
      ro: O schimbi, dacă trenul este departe
      et: Muuta, kui rong on veel kaugel
    - en: Change it after telephoning the cabin
      ro: O schimbi după un telefon la cabină
      et: Muuta, kui oled pöörmeposti helistanud

- rules: [judel:platform-cabin, judel:tutova, judel:installation]
  ask:
    en: Who works the frame in the platform cabin at Berheci and Tutova?
    ro: Cine manevrează aparatul din cabina de la peron la Berheci și Tutova?
    et: Kes käsitseb Berhecis ja Tutovas perrooniposti aparaati?
  right:
    en: Only the impiegat on duty
    ro: Numai impiegatul de serviciu
    et: Ainult valves olev jaamakorraldaja
  wrong:
    - en: The first pointsman
      ro: Primul acar
      et: Esimene pöörmeseadja
    - en: Whoever is nearer
      ro: Cine este mai aproape
      et: See, kes on lähemal

- rules: [judel:reports]
  ask:
    en: A train enters Tutova against the disc at stop. What must follow?
    ro: Un tren intră în Tutova cu discul pe oprire. Ce trebuie să urmeze?
    et: Rong sõidab suletud kettast mööda Tutovasse. Mis peab järgnema?
  right:
    en: A telegram to the Inspectorate and the Central Service
    ro: O telegramă la Inspecție și la Serviciul central
    et: Telegramm inspektsioonile ja keskteenistusele
  wrong:
    - en: A note in the cabin's register
      ro: O notă în registrul cabinei
      et: Märkus posti raamatusse
    - en: Nothing, if no harm was done
      ro: Nimic, dacă nu sunt pagube
      et: Mitte midagi, kui kahju ei sündinud

- rules: [judel:simultaneous-entries]
  ask:
    en: How long must the lines be for two opposing trains to enter together?
    ro: Ce lungime trebuie să aibă liniile ca două trenuri de sens contrar să intre deodată?
    et: Kui pikad peavad teed olema, et kaks vasturongi võiksid korraga sisse sõita?
  right: "500 m"
  wrong:
    - "300 m"
    - "700 m"

- rules: [judel:shunting]
  ask:
    en: When may you shunt at Berheci?
    ro: Când poți manevra la Berheci?
    et: Millal tohib Berhecis manööverdada?
  right:
    en: Only with no entry or exit set up
    ro: Doar fără nicio intrare sau ieșire pregătită
    et: Ainult siis, kui ühtki sõitu pole ette valmistatud
  wrong:
    - en: On any line that no train needs
      ro: Pe orice linie de care nu are nevoie un tren
      et: Igal teel, mida rong ei vaja
    - en: Only with the exit signal clear
      ro: Doar cu semnalul de ieșire deschis
      et: Ainult avatud väljasõidusignaaliga

- rules: [judel:lever-travel]
  ask:
    en: When are points properly set?
    ro: Când este un ac bine manevrat?
    et: Millal on pööre korralikult seatud?
  right:
    en: With the lever at the end of its travel
    ro: Cu pârghia la capătul cursei
    et: Kui hoob on käigu lõpus
  wrong:
    - en: With the lever past halfway
      ro: Cu pârghia trecută de jumătate
      et: Kui hoob on üle poole käigu
    - en: When the bell rings
      ro: Când sună soneria
      et: Kui kell heliseb
