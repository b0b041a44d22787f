for: [interlocking]
words:
  fault: lahtimurdmine
  cylinder: silinder, silindri~
  close: ette
  normal: otsetee~, otseteele
  lock: lukusta~
  turn: lukusta~, vaheta~
  receive: luba~
  scenery: matk~, matka~, blokk, bloki~, ristumise~
  entry: sissesõit, sissesõidu~, sissesõitu, sissesõidukäsk, sissesõidukäsu~, sissesõidukäsku, sissesõidumatk~, sissesõidumatka~, vastuvõtumatk~, vastuvõtumatka~, sissesõidusignaal~, sissesõidusignaali~, sissesõidusemafor~, sissesõidusemafori~, sisene~, vastuvõtt, vastuvõtu~
  exit: väljasõit, väljasõidu~, väljasõitu, väljasõidukäsk, väljasõidukäsu~, väljasõidukäsku, väljasõidumatk~, väljasõidumatka~, ärasaatematk~, ärasaatematka~, väljumismatk~, väljumismatka~, väljasõidusignaal~, väljasõidusignaali~, väljasõidusemafor~, väljasõidusemafori~, väljumisluba, väljumisloa, roheline tee, ärasõit, ärasõidu~
  signal: sissesõidusignaal~, sissesõidusignaali~, sissesõidusemafor~, sissesõidusemafori~, väljasõidusignaal~, väljasõidusignaali~, väljasõidusemafor~, väljasõidusemafori~, signaalihoob, signaalihoova~
  bring: suuna, suunan, suuname, suunake, suunasin, suunata, juhi~, too, toon, juhata~, juhataksite
  take: lase~, laske, lasin, lasta
  route: matk~, matka~, marsruut, marsruudi~, sissesõidumatk~, sissesõidumatka~, väljasõidumatk~, väljasõidumatka~, vastuvõtumatk~, vastuvõtumatka~
  block: blokk, bloki~
  release: vabasta~, deblokeeri~
  loose: lahti, vabaks, lahuta~, päästa~, lukust
  barrier: tõkkepuu~, tõke, tõkke~, tõket, ülesõit, ülesõidu~, ülesõitu, ülesõidukoht, ülesõidukoha~, poom~, poomi~
  lever: hoob, hooba, hoova~, hoobi, hoobasid, hoobade~, kang~, kangi~, kange, pöörmehoob, pöörmehoova~, pöörmehooba
  reverse: ümber, tõmba~, tõmmake, tõmmata, tõmmatud, miinus~, miinuse~, ümberseatud, kõrvale, kõrvalteele, enda poole, teise asendisse
  crank: vänt, vända~, vänta, väntasid, matkavänt, matkavända~
  left: vasak~, vasaku~
  right: parem~, parema~
  points: pööre, pöörme~, pööret, pöörang~, pöörangu~, käsipööre, käsipöörme~, käsipööret
  hand: käsitsi
  shunt: manööver, manöövri~, manöövrit, manööverda~, manöövritöö~
  wagon: vagun~, vaguni~, vaguneid
  set-back: tagurda~, tagurpidi, tagurdagu
  repair: paranda~, remondi~, korda, kõrvalda~
  phone: helista~, telefoni~, kõlista~
  forgot: unusta~, unustas, jäi, jättis, ununes
  together: korraga, samal ajal, üheaegselt, samaaegselt, koos
  day-night: öösel, päeval
  locking-table: sõltuvustabel~, sõltuvustabeli~
