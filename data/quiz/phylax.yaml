- rules: [phylax:1]
  ask:
    en: Your control number is 21 and the neighbour's is 22. What does that mean?
    ro: Numărul tău de control este 21, iar al vecinului 22. Ce înseamnă?
    et: Sinu kontrollarv on 21, naabril 22. Mida see tähendab?
  right:
    en: "A token is out: the section is closed"
    ro: "Un jeton este scos: intervalul este închis"
    et: "Sau on väljas: jaamadevahe on suletud"
  wrong:
    - en: The section is free for an odd train
      ro: Intervalul este liber pentru un tren impar
      et: Jaamadevahe on vaba paaritule rongile
    - en: The neighbour's box is nearly empty
      ro: Aparatul vecinului este aproape gol
      et: Naabri aparaat on peaaegu tühi

- rules: [phylax:1]
  ask:
    en: When does a section become free again?
    ro: Când redevine liber intervalul?
    et: Millal saab jaamadevahe uuesti vabaks?
  right:
    en: When the token is in the far box
    ro: Când jetonul este în aparatul de sosire
    et: Kui sau on saabumisjaama aparaadis
  wrong:
    - en: When the train stops at the station
      ro: Când trenul oprește în stație
      et: Kui rong jaamas peatub
    - en: At the booked arrival time
      ro: La ora de sosire planificată
      et: Sõiduplaanijärgsel saabumisajal

- rules: [phylax:2]
  ask:
    en: When is the register written?
    ro: Când se completează registrul?
    et: Millal tehakse kanne raamatusse?
  right:
    en: Straight after each exchange
    ro: Imediat după fiecare convorbire
    et: Kohe pärast iga kõnelust
  wrong:
    - en: When the train has arrived
      ro: După sosirea trenului
      et: Kui rong on saabunud
    - en: Before the end of the shift
      ro: Până la sfârșitul turei
      et: Enne korrateenistuse lõppu

- rules: [phylax:2.1]
  ask:
    en: How many registers does an intermediate station keep?
    ro: Câte registre ține o stație intermediară?
    et: Mitu raamatut peab vahejaam?
  right:
    en: One, with a side for each section
    ro: Unul, cu câte o parte pentru fiecare interval
    et: Ühe, kummalegi jaamadevahele oma pool
  wrong:
    - en: One for each section
      ro: Câte unul pentru fiecare interval
      et: Iga jaamadevahe jaoks ühe
    - en: One for odd trains, one for even
      ro: Unul pentru impare, unul pentru pare
      et: Ühe paaritutele, teise paarisrongidele

- rules: [phylax:2.2]
  ask:
    en: A train leaves at 23:45 and arrives at 00:15. On which page is it written?
    ro: Un tren pleacă la 23:45 și sosește la 00:15. Pe ce pagină se scrie?
    et: Rong väljub kell 23:45 ja saabub 00:15. Millisele leheküljele see kirjutatakse?
  right:
    en: That of the day it left
    ro: Pe a zilei de plecare
    et: Väljumispäeva omale
  wrong:
    - en: That of the day it arrived
      ro: Pe a zilei de sosire
      et: Saabumispäeva omale
    - en: Half on each
      ro: Jumătate pe fiecare
      et: Pool kummalegi

- rules: [phylax:2.3]
  ask:
    en: Which column takes the number of the token issued?
    ro: În ce coloană se trece numărul jetonului dat?
    et: Millisesse lahtrisse läheb välja antud saua number?
  right: "8"
  wrong:
    - "4"
    - "10"
    - "7"

- rules: [phylax:2.4, phylax:annex]
  ask:
    en: In a correct row, which column equals column 4?
    ro: Într-un rând corect, ce coloană este egală cu coloana 4?
    et: Millises lahtris on õigesti täidetud real sama arv mis lahtris 4?
  right: "6"
  wrong:
    - "8"
    - "10"

- rules: [phylax:3]
  ask:
    en: When may you draw a token?
    ro: Când poți scoate un jeton?
    et: Millal tohid saua välja võtta?
  right:
    en: After the neighbour gives line clear
    ro: După ce vecinul dă cale liberă
    et: Pärast naabrilt teeloa saamist
  wrong:
    - en: As soon as the numbers agree
      ro: Îndată ce numerele se potrivesc
      et: Kohe, kui arvud on võrdsed
    - en: Before asking, to read its number
      ro: Înainte de cerere, ca să-i citești numărul
      et: Enne küsimist, et numbrit näha

- rules: [phylax:3]
  ask:
    en: What do you check before sending the arrival telegram?
    ro: Ce verifici înainte de telegrama de sosire?
    et: Mida kontrollid enne saabumistelegrammi?
  right:
    en: The train is complete and its token the one issued
    ro: Trenul este complet și jetonul este cel dat
    et: Rong on terves koosseisus ja sau on sama, mis välja anti
  wrong:
    - en: The train is on time
      ro: Trenul a sosit la timp
      et: Rong on graafikus
    - en: The next train has line clear
      ro: Trenul următor are cale liberă
      et: Järgmisel rongil on teeluba

- rules: [phylax:4.1, phylax:4]
  ask:
    en: At how many tokens left in a box does a train bring back several?
    ro: La câte jetoane rămase în aparat aduce un tren mai multe înapoi?
    et: Mitu saua peab aparaati alles olema jäänud, et naaberjaam saadaks neid rongiga juurde?
  right: "3"
  wrong:
    - "1"
    - "5"

- rules: [phylax:4.2]
  ask:
    en: What does a banker get if it will turn back in the section?
    ro: Ce primește împingătoarea care se întoarce din interval?
    et: Mida saab tõukevedur, mis pöördub jaamadevahelt tagasi?
  right:
    en: The second token and a written warning
    ro: Al doilea jeton și un avertisment scris
    et: Teise saua ja kirjaliku hoiatuse
  wrong:
    - en: The top token and no warning
      ro: Jetonul de sus, fără avertisment
      et: Ülemise saua ilma hoiatuseta
    - en: A written warning alone
      ro: Doar un avertisment scris
      et: Ainult kirjaliku hoiatuse

- rules: [phylax:4.3]
  ask:
    en: What does a banker get if it runs through to the next station?
    ro: Ce primește împingătoarea care merge până la stația vecină?
    et: Mida saab tõukevedur, mis sõidab naaberjaamani?
  right:
    en: A token, and no warning
    ro: Un jeton, fără avertisment
    et: Saua, ilma hoiatuseta
  wrong:
    - en: A token and a warning
      ro: Un jeton și un avertisment
      et: Saua ja hoiatuse
    - en: "Nothing: the train's token covers it"
      ro: "Nimic: ajunge jetonul trenului"
      et: "Mitte midagi: rongi sauast piisab"

- rules: [phylax:4.4]
  ask:
    en: What does a work train get if it will return to your station?
    ro: Ce primește un tren de lucru care se va întoarce în stația ta?
    et: Mida saab töörong, mis tuleb sinu jaama tagasi?
  right:
    en: A token and a written warning
    ro: Un jeton și un avertisment scris
    et: Saua ja kirjaliku hoiatuse
  wrong:
    - en: Two tokens
      ro: Două jetoane
      et: Kaks saua
    - en: The exchange plate
      ro: Placa de încrucișare
      et: Vahetusplaadi

- rules: [phylax:4.5]
  ask:
    en: You want to hand an arriving train's token straight on. When do you ask?
    ro: Vrei să dai direct mai departe jetonul trenului care sosește. Când ceri?
    et: Tahad saabuva rongi saua otse edasi anda. Millal küsid luba?
  right:
    en: Before that train arrives
    ro: Înainte de sosirea lui
    et: Enne selle rongi saabumist
  wrong:
    - en: After the token is in the box
      ro: După ce jetonul este în aparat
      et: Kui sau on aparaadis
    - en: There is no need to ask
      ro: Nu trebuie să ceri
      et: Küsida pole vaja

- rules: [phylax:4.6]
  ask:
    en: What do two trains carry if they are to cross at the halt?
    ro: Ce duc două trenuri care se încrucișează în haltă?
    et: Mis on kaasas kahel rongil, mis vahetuvad peatuskohal?
  right:
    en: An exchange plate each
    ro: Câte o placă de încrucișare
    et: Kummalgi vahetusplaat
  wrong:
    - en: A token each
      ro: Câte un jeton
      et: Kummalgi sau
    - en: A written authority each
      ro: Câte o cale liberă scrisă
      et: Kummalgi kirjalik teeluba

- rules: [phylax:4.7]
  ask:
    en: A trolley follows a train into the section. What does it get?
    ro: O drezină urmează un tren în interval. Ce primește?
    et: Dresiin saadetakse rongi kannul. Mida see saab?
  right:
    en: Its own token and a written warning
    ro: Jetonul ei și un avertisment scris
    et: Oma saua ja kirjaliku hoiatuse
  wrong:
    - en: A written warning alone
      ro: Doar un avertisment scris
      et: Ainult kirjaliku hoiatuse
    - en: A written authority
      ro: O cale liberă scrisă
      et: Kirjaliku teeloa

- rules: [phylax:4.8]
  ask:
    en: A train is cancelled after line clear. What happens to its row?
    ro: Un tren se anulează după calea liberă. Ce se întâmplă cu rândul lui?
    et: Rong muudetakse pärast teeloa saamist ära. Mis saab selle reast?
  right:
    en: 8–11 stay empty, with a note in 7
    ro: 8–11 rămân goale, cu o notă în 7
    et: 8–11 jäävad tühjaks, märkus lahtrisse 7
  wrong:
    - en: It is erased
      ro: Se șterge
      et: See kustutatakse
    - en: The next train completes it
      ro: Îl completează trenul următor
      et: Järgmine rong täidab selle

- rules: [phylax:5.1, phylax:5, phylax:8]
  ask:
    en: A token is lost. How do trains run?
    ro: S-a pierdut un jeton. Cum circulă trenurile?
    et: Sau on kadunud. Kuidas rongid sõidavad?
  right:
    en: On written authorities
    ro: Cu cale liberă scrisă
    et: Kirjalike teelubadega
  wrong:
    - en: With the remaining tokens
      ro: Cu jetoanele rămase
      et: Ülejäänud sauadega
    - en: With the exchange plates
      ro: Cu plăcile de încrucișare
      et: Vahetusplaatidega

- rules: [phylax:5.3, phylax:5.2, phylax:5.4]
  ask:
    en: Which move at the halt can be worked with the boxes?
    ro: Ce mișcare din haltă se poate face fără a suspenda circulația cu jetoane?
    et: Millist liikumist peatuskohal saab korraldada aparaatidega?
  right:
    en: One train crosses one other, and both go on
    ro: Un tren se încrucișează cu altul și ambele continuă
    et: Üks rong vahetub teisega ja mõlemad sõidavad edasi
  wrong:
    - en: One train crosses two others
      ro: Un tren se încrucișează cu alte două
      et: Üks rong vahetub kahega
    - en: A work train crosses a train and returns
      ro: Un tren de lucru se încrucișează și revine
      et: Töörong vahetub ja tuleb tagasi
    - en: A train overtakes one working there
      ro: Un tren depășește unul care lucrează acolo
      et: Rong möödub seal töötavast rongist

- rules: [phylax:5.6, phylax:5.5]
  ask:
    en: What is the authority of a relief train, or of a work train bound for a branch?
    ro: Cu ce pleacă un tren de ajutor sau un tren de lucru trimis pe o ramificație?
    et: Millega saadetakse abirong või haruteele minev töörong?
  right:
    en: A written authority
    ro: Cu cale liberă scrisă
    et: Kirjaliku teeloaga
  wrong:
    - en: The next token
      ro: Cu jetonul următor
      et: Järgmise sauaga
    - en: A token and a warning
      ro: Cu jeton și avertisment
      et: Saua ja hoiatusega

- rules: [phylax:5.7]
  ask:
    en: Your box is empty, and a train must leave. What does it carry?
    ro: Aparatul tău este gol și un tren trebuie să plece. Ce primește?
    et: Sinu aparaat on tühi ja rong peab väljuma. Mille see kaasa saab?
  right:
    en: A written authority
    ro: O cale liberă scrisă
    et: Kirjaliku teeloa
  wrong:
    - en: A token of the next section
      ro: Un jeton al intervalului vecin
      et: Naaberjaamadevahe saua
    - en: The exchange plate
      ro: Placa de încrucișare
      et: Vahetusplaadi

- rules: [phylax:6]
  ask:
    en: When may token working be resumed?
    ro: Când se poate reveni la jetoane?
    et: Millal tohib sauadele tagasi minna?
  right:
    en: When the last train with an authority is in, and both agree
    ro: După sosirea ultimului tren cu cale liberă scrisă, de comun acord
    et: Kui viimane kirjaliku loaga rong on kohal ja mõlemad jaamad on nõus
  wrong:
    - en: As soon as the fault is mended
      ro: Îndată ce defectul este reparat
      et: Kohe, kui rike on kõrvaldatud
    - en: At the next change of shift
      ro: La următorul schimb de tură
      et: Järgmisel korrateenistuse üleandmisel

- rules: [phylax:7]
  ask:
    en: Half a train arrives, and the rest is still in the section. What do you do with its token?
    ro: Sosește jumătate de tren, iar restul este în interval. Ce faci cu jetonul?
    et: Saabub pool rongi, ülejäänu on jaamadevahel. Mida teed sauaga?
  right:
    en: Lock it away until the rest is in
    ro: Îl ții sub cheie până vine restul
    et: Hoiad luku taga, kuni ülejäänu on kohal
  wrong:
    - en: Put it in the box
      ro: Îl pui în aparat
      et: Paned aparaati
    - en: Give it to the engine that goes back
      ro: Îl dai locomotivei care se întoarce
      et: Annad tagasi sõitvale vedurile

- rules: [phylax:9]
  ask:
    en: Who signs the counterfoil of a written warning?
    ro: Cine semnează pe cotorul avertismentului scris?
    et: Kes kirjutab alla kirjaliku hoiatuse kontsule?
  right:
    en: The guard
    ro: Șeful de tren
    et: Rongijuht
  wrong:
    - en: The driver
      ro: Mecanicul
      et: Vedurijuht
    - en: The neighbouring impiegat
      ro: Impiegatul vecin
      et: Naaberjaama korraldaja
