- id: titu:74
  related: [titu:75, titu:76]
  title:
    en: Who oils and cleans the apparatus
    ro: Cine unge și curăță aparatele
    et: Kes aparaate õlitab ja puhastab
  text:
    en: |-
      Station staff oil and clean the block and the lever frames. The stationmaster supervises and is directly responsible.
    ro: |-
      Personalul stației unge și curăță blocul și aparatele de manevră. Șeful de gară supraveghează și răspunde direct.
    et: |-
      Blokki ja hoovaaparaate õlitavad ja puhastavad jaama töötajad. Jaamaülem valvab selle järele ja vastutab otseselt.
  words:
    en: lubrication, whose job, duty, greasing the machinery
    ro: ungerea, curățenia, a cui e treaba, sarcina
    et: määrimine, kelle töö, kohustus

- id: titu:75
  related: [titu:74]
  title:
    en: What to oil with
    ro: Cu ce se face ungerea
    et: Millega õlitada
  text:
    en: |-
      The lubricant is a mixture of vegetable oil and kerosene. The stationmaster sees that it never runs out.
    ro: |-
      Se unge cu un amestec de untdelemn și gaz lampant. Șeful stației are grijă să nu lipsească niciodată.
    et: |-
      Määrdeks on taimeõli ja petrooleumi segu. Jaamaülem hoolitseb, et see kunagi otsa ei saaks.
  words:
    en: grease, paraffin, which substance, material
    ro: ulei, lubrifiant, petrol, unsoare, ce substanță, material
    et: õli, määritakse, mis aine, materjal

- id: titu:76
  related: [titu:79, titu:78]
  title:
    en: Keep wires and rods clear
    ro: Sârmele și barele se țin libere
    et: Hoia traadid ja vardad vabad
  text:
    en: |-
      The stationmaster and all the staff watch that nothing obstructs the wires and rods, and that passing animals or the unloading of wagons do not disturb them.
    ro: |-
      Șeful de gară și tot personalul veghează ca nimic să nu stânjenească sârmele și barele și ca ele să nu fie deranjate de trecerea animalelor sau de descărcarea vagoanelor.
    et: |-
      Jaamaülem ja kõik töötajad jälgivad, et miski ei takistaks traate ja vardaid ning et loomad ega vagunite mahalaadimine neid ei rikuks.
  words:
    en: obstacles, cattle, protect transmissions, cows, livestock walking over the rodding, goods dumped on the wires
    ro: obstacole, vite, protejarea transmisiilor, vaci, oi care calcă peste sârme, materiale descărcate
    et: takistused, kariloomad, ülekannete kaitse, lehmad, loomad kõnnivad üle traatide, mahalaaditud materjal

- id: titu:77
  related: [cfr:C7, titu:78]
  title:
    en: Who repairs the telephones
    ro: Cine repară telefoanele
    et: Kes telefone parandab
  text:
    en: |-
      The telegraph inspector maintains the telephones, and is called promptly for any fault in them.
    ro: |-
      Inspectorul de telegraf întreține telefoanele și este chemat din timp la orice deranjament al lor.
    et: |-
      Telefone hooldab telegraafiinspektor, kes kutsutakse iga rikke korral aegsasti kohale.
  words:
    en: phone is dead, out of order
    ro: telefonul e stricat, nu merge
    et: telefon on katki, ei tööta

- id: titu:78
  related: [titu:73, titu:77]
  title:
    en: Reporting a fault in the apparatus
    ro: Anunțarea unui deranjament
    et: Aparaadi rikkest teatamine
  text:
    en: |-
      Any fault in the apparatus or the transmissions is reported by telegraph to the Maintenance Division and to the chief of the section.
    ro: |-
      Orice deranjament al aparatelor sau al transmisiilor se anunță prin telegraf Diviziei de întreținere și șefului de secție.
    et: |-
      Igast aparaatide või ülekannete rikkest teatatakse telegraafi teel hooldusosakonnale ja jaoskonnaülemale.
  words:
    en: whom to tell, Titu, interlocking broken down, who must be informed
    ro: cui raportez, Titu, centralizarea s-a defectat, pe cine anunț
    et: kellele, Titu, seadmestik läks rikki, keda teavitada

- id: titu:79
  related: [titu:76, judel:maintenance]
  title:
    en: Heavy snow on the transmissions
    ro: Zăpadă mare pe transmisii
    et: Suur lumi ülekannetel
  text:
    en: |-
      After a heavy snowfall, telegraph the maintenance service for help in clearing the wires and rods.
    ro: |-
      Când cade multă zăpadă, se cere prin telegraf ajutor de la întreținere pentru degajarea sârmelor și barelor.
    et: |-
      Suure lumesaju korral palutakse hooldusteenistuselt telegraafi teel abi traatide ja varraste puhastamiseks.
  words:
    en: winter, Titu, a lot of snow, wires snowed in, buried
    ro: iarna, ninsoare, deszăpezire, Titu, a nins mult, sârme înzăpezite
    et: talv, Titu, palju lund, traadid lume all

- id: titu:80
  related: [titu:73, titu:78]
  title:
    en: A report every 15 days
    ro: Proces-verbal la fiecare 15 zile
    et: Akt iga 15 päeva järel
  text:
    en: |-
      At least every 15 days the stationmaster and the assistant engineer write a report on the state and working of the apparatus, taking the cabins' registers into account. One of its two copies goes to the Traffic Inspectorate, the other to the Maintenance Division.
    ro: |-
      Cel puțin o dată la 15 zile, șeful stației și inginerul asistent încheie un proces-verbal despre starea și funcționarea aparatelor, ținând seama de registrele cabinelor. Unul dintre cele două exemplare merge la Inspecția de mișcare, celălalt la Divizia de întreținere.
    et: |-
      Vähemalt iga 15 päeva järel koostavad jaamaülem ja abiinsener aparaatide seisukorra ja töö kohta akti, arvestades pöörmepostide raamatuid. Kahest eksemplarist üks läheb liiklusinspektsioonile, teine hooldusosakonnale.
  words:
    en: how often inspected, periodic check, minutes, record, fortnightly, twice a month, how many copies
    ro: cât de des se verifică, revizie periodică, bilunar, câte exemplare
    et: kui tihti, sageli kontrollitakse, ülevaatus, protokoll, kaks korda kuus, mitu eksemplari
