- rules: [cfr:A1, titu:3]
  ask:
    en: Who must allow a train to enter or leave a running line?
    ro: Cine trebuie să permită intrarea sau ieșirea unui tren?
    et: Kes peab lubama rongil liiklusteele sisse või sealt välja sõita?
  right:
    en: The impiegat, from the block
    ro: Impiegatul, de la bloc
    et: Jaamakorraldaja blokkaparaadiga
  wrong:
    - en: The pointsman, from the cabin
      ro: Acarul, din cabină
      et: Pöörmeseadja pöörmepostist
    - en: The train's guard
      ro: Șeful de tren
      et: Rongijuht

- rules: [cfr:A2, titu:32, titu:65]
  ask:
    en: No command has been given and all signals are at stop. What may the pointsman do with the points?
    ro: Nu s-a dat nicio comandă și toate semnalele sunt pe oprire. Ce poate face acarul cu acele?
    et: Käsku pole antud ja kõik signaalid on suletud. Mida tohib pöörmeseadja pöörmetega teha?
  right:
    en: Move them freely for shunting
    ro: Le mișcă liber pentru manevră
    et: Neid manöövriteks vabalt seada
  wrong:
    - en: Move them only after a release
      ro: Le mișcă doar după o despiedicare
      et: Seada neid alles pärast vabastust
    - en: "Nothing: they are locked"
      ro: "Nimic: sunt încuiate"
      et: "Mitte midagi: need on lukus"

- rules: [titu:9, cfr:A3]
  ask:
    en: An entry from București onto line III is commanded. Which entry is now locked?
    ro: Este comandată intrarea de la București pe linia III. Ce intrare este acum împiedicată?
    et: Antud on sissesõidukäsk Bukaresti poolt teele III. Milline sissesõit on nüüd lukus?
  right:
    en: From Pitești onto III
    ro: De la Pitești pe III
    et: Pitești poolt teele III
  wrong:
    - en: From Pitești onto II
      ro: De la Pitești pe II
      et: Pitești poolt teele II
    - en: From Târgoviște onto V
      ro: De la Târgoviște pe V
      et: Târgoviște poolt teele V

- rules: [titu:10, cfr:A4]
  ask:
    en: A train has been received on a line. When can another be received there?
    ro: Un tren a fost primit pe o linie. Când se poate primi altul acolo?
    et: Rong on teele vastu võetud. Millal saab sinna järgmise võtta?
  right:
    en: Once its exit signal has been cleared and put back
    ro: După ce semnalul lui de ieșire a fost deschis și închis
    et: Kui selle väljasõidusignaal on avatud ja suletud
  wrong:
    - en: As soon as the entry is released
      ro: Imediat după despiedicarea intrării
      et: Kohe, kui sissesõit on vabastatud
    - en: After 8 minutes
      ro: După 8 minute
      et: 8 minuti pärast

- rules: [cfr:A5, titu:table]
  ask:
    en: At Titu, what must come before an exit command from a line?
    ro: La Titu, ce trebuie să preceadă comanda de ieșire de pe o linie?
    et: Mis peab Titus eelnema teelt väljasõidu käsule?
  right:
    en: An entry onto that line
    ro: O intrare pe acea linie
    et: Sissesõit sellele teele
  wrong:
    - en: The closing of the barrier
      ro: Închiderea barierei
      et: Tõkkepuu sulgemine
    - en: The setting of the points
      ro: Așezarea acelor
      et: Pöörmete seadmine

- rules: [cfr:A6]
  ask:
    en: Two trains are to leave in the same direction. How is the exit signal worked?
    ro: Două trenuri pleacă în același sens. Cum se manevrează semnalul de ieșire?
    et: Kaks rongi peavad väljuma samas suunas. Kuidas käsitsetakse väljasõidusignaali?
  right:
    en: Cleared and closed for each in turn
    ro: Se deschide și se închide pentru fiecare
    et: Avatakse ja suletakse kummalegi eraldi
  wrong:
    - en: Left clear until both have gone
      ro: Rămâne deschis până pleacă amândouă
      et: Jäetakse avatuks, kuni mõlemad on läinud
    - en: Cleared for the first only
      ro: Se deschide doar pentru primul
      et: Avatakse ainult esimesele

- rules: [cfr:A7, titu:48]
  ask:
    en: The entry signal's lever is left reversed after the train. What follows?
    ro: Pârghia semnalului de intrare rămâne răsturnată după tren. Ce urmează?
    et: Sissesõidusignaali hoob jääb rongi järel tagasi panemata. Mis sellest tuleneb?
  right:
    en: No new entry command at that end
    ro: Nicio comandă nouă de intrare la acel capăt
    et: Selles otsas ei saa uut sissesõidukäsku anda
  wrong:
    - en: Only that line is barred
      ro: Se închide doar acea linie
      et: Suletud on ainult see tee
    - en: "Nothing: the train has closed the signal"
      ro: "Nimic: trenul a închis semnalul"
      et: "Mitte midagi: rong sulges signaali"

- rules: [titu:29, cfr:A8]
  ask:
    en: What frees a signal lever?
    ro: Ce eliberează pârghia de semnal?
    et: Mis vabastab signaalihoova?
  right:
    en: The points set and the route crank turned
    ro: Acele așezate și manivela de parcurs manevrată
    et: Seatud pöörmed ja keeratud matkavänt
  wrong:
    - en: The command alone
      ro: Comanda singură
      et: Ainult käsk
    - en: The closed barrier
      ro: Bariera închisă
      et: Suletud tõkkepuu

- rules: [cfr:A9]
  ask:
    en: You see danger after clearing the distant signal. What do you need to put it back to stop?
    ro: Vezi un pericol după ce ai deschis semnalul de distanță. Ce îți trebuie ca să îl închizi?
    et: Näed ohtu pärast eelsignaali avamist. Mida on selle sulgemiseks vaja?
  right:
    en: "Nothing: just do it"
    ro: "Nimic: îl închizi pur și simplu"
    et: "Mitte midagi: lihtsalt sulge"
  wrong:
    - en: A new command
      ro: O comandă nouă
      et: Uut käsku
    - en: A release from the block
      ro: O despiedicare de la bloc
      et: Vabastust blokist

- rules: [cfr:A10, titu:33]
  ask:
    en: The train has passed and the signal is back at stop. When do the point levers come free?
    ro: Trenul a trecut și semnalul este pe oprire. Când se eliberează pârghiile de ace?
    et: Rong on möödas ja signaal suletud. Millal vabanevad pöörmehoovad?
  right:
    en: After the block's release
    ro: După despiedicarea de la bloc
    et: Kui matk on blokist vabastatud
  wrong:
    - en: At once
      ro: Imediat
      et: Kohe
    - en: When the barrier opens
      ro: La deschiderea barierei
      et: Tõkkepuu avamisel

- rules: [cfr:A11]
  ask:
    en: With electric apparatus, how far beyond the outermost points is the pedal that allows an exit's release?
    ro: La aparatele electrice, cât de departe de acul extrem este pedala care permite despiedicarea ieșirii?
    et: Kui kaugel äärmisest pöörmest on elektriaparaatidel pedaal, mis lubab väljasõidu vabastada?
  right: "500 m"
  wrong:
    - "50 m"
    - "700 m"

- rules: [cfr:B1]
  ask:
    en: What is the least distance from the entry disc to the entry points?
    ro: Care este distanța minimă de la discul de intrare la acul de intrare?
    et: Kui kaugel peab sissesõiduketas vähemalt olema sissesõidupöörmest?
  right: "500 m"
  wrong:
    - "50 m"
    - "1000 m"

- rules: [cfr:B3, cfr:B2]
  ask:
    en: How does a distant disc show clear by day?
    ro: Cum stă ziua discul de distanță când este pe liber?
    et: Kuidas näitab eelsignaali ketas päeval „vaba”?
  right:
    en: It lies parallel to the ground
    ro: Stă paralel cu pământul
    et: See on maapinnaga rööbiti
  wrong:
    - en: It stands square to the track
      ro: Stă perpendicular pe cale
      et: See on teega risti
    - en: It turns parallel to the track
      ro: Se întoarce paralel cu calea
      et: See pöördub teega rööbiti

- rules: [cfr:B6, cfr:B5]
  ask:
    en: Which light forbids shunting at night?
    ro: Ce lumină interzice manevra noaptea?
    et: Milline tuli keelab öösel manöövri?
  right:
    en: Blue
    ro: Albastră
    et: Sinine
  wrong:
    - en: Red
      ro: Roșie
      et: Punane
    - en: White
      ro: Albă
      et: Valge

- rules: [cfr:B8, cfr:B7]
  ask:
    en: The wire of a clear signal breaks. What does the signal do?
    ro: Se rupe sârma unui semnal deschis. Ce face semnalul?
    et: Avatud signaali traat katkeb. Mida signaal teeb?
  right:
    en: It goes to stop by itself
    ro: Trece singur pe oprire
    et: Sulgub ise
  wrong:
    - en: It stays clear
      ro: Rămâne pe liber
      et: Jääb avatuks
    - en: It closes when the train passes
      ro: Se închide la trecerea trenului
      et: Sulgub rongi möödumisel

- rules: [titu:30, cfr:B9]
  ask:
    en: You put a signal back to stop before the train came. What does it take to clear it again?
    ro: Ai închis semnalul înainte să vină trenul. Ce trebuie ca să îl deschizi din nou?
    et: Sulgesid signaali enne rongi tulekut. Mida on vaja selle uuesti avamiseks?
  right:
    en: A new command
    ro: O comandă nouă
    et: Uut käsku
  wrong:
    - en: Just pulling the lever again
      ro: Doar să tragi iar pârghia
      et: Lihtsalt hooba uuesti tõmmata
    - en: A telephone call
      ro: Un telefon
      et: Telefonikõnet

- rules: [cfr:B10]
  ask:
    en: Which can never be true of the entry and exit signals at one end?
    ro: Ce nu se poate întâmpla cu semnalele de intrare și de ieșire de la un capăt?
    et: Mis pole sama otsa sisse- ja väljasõidusignaaliga kunagi võimalik?
  right:
    en: Both are clear
    ro: Ambele sunt deschise
    et: Mõlemad on avatud
  wrong:
    - en: Both are at stop
      ro: Ambele sunt pe oprire
      et: Mõlemad on suletud
    - en: Only the exit is clear
      ro: Doar ieșirea este deschisă
      et: Avatud on ainult väljasõidusignaal

- rules: [cfr:C2, cfr:C3]
  ask:
    en: What moves the points in the Henning system?
    ro: Ce mișcă acele în sistemul Henning?
    et: Mis liigutab Henningi süsteemis pöörmeid?
  right:
    en: Iron rods
    ro: Bare de fier
    et: Raudvardad
  wrong:
    - en: Wires
      ro: Sârme
      et: Traadid
    - en: Electric motors
      ro: Motoare electrice
      et: Elektrimootorid

- rules: [cfr:C4]
  ask:
    en: What does the point lock do?
    ro: Ce face fixătorul de vârf?
    et: Mida teeb pöörmelukk?
  right:
    en: Holds the blade tight to the rail
    ro: Ține limba lipită de șină
    et: Hoiab sulgrööbast vastu raamrööbast
  wrong:
    - en: Makes trailing impossible
      ro: Face talonarea imposibilă
      et: Teeb lahtilõikamise võimatuks
    - en: Locks the signal lever
      ro: Încuie pârghia de semnal
      et: Lukustab signaalihoova
