for: [interlocking]
words:
  cylinder: cilindr~
  fault: ruper~, transmisi~
  close: blochez, blochează
  siding: în abătută, pe abătută, în abatere
  lock: zăvor~, înzăvor~, zăvorăsc, înzăvorăsc, zăvorâr~, zăvorârea
  turn: bag~, zăvor~, zăvorăsc, împiedic~, fix~, învârt~
  scenery: parcurs~, bloc, blocul, rut~, traseu~, braț~, circulați~, încrucișar~
  entry: intrar~, intrări~, primir~
  exit: ieșir~, eșir~, expedi~, expediez, expediază, expedier~, drumul, plecare, plecarea, plecare, drum liber, iasă
  receive: primesc, primește, primim, primiți, primit, gar, garez, garează, garăm, garați, bag~, băg~, intră, intre, intra, adăpost~
  bring: trag, trage, tragem, tras, aduc~, adu, adus, dirij~, îndrum~
  go: iasă, iese
  route: parcurs~, rut~, traseu~
  block: bloc, blocul
  release: despiedic~, despedic~, despiedicar~, eliber~, eliberar~, debloc~, deblochez, deblochează, deblocar~, desfac~, desfă, desfăcut, dezăvor~, descui~, deszăvor~, dezăvorăști, deszăvorăști, dezăvorăsc, deszăvorăsc
  loose: anul~, stric~
  barrier: barier~, pasaj~, trecer~ la nivel, trecerea, cumpăn~, cumpen~, calea rutieră
  lever: pârghi~, pîrghi~, manet~, levier~
  reverse: răstorn, răstoarn~, răsturn~, restoarn~, restorn, trag, trage, tragem, trageți, tras, minus, abătut~, abater~, invers~, în față, spre mine, în abătută, pe abătută, în abatere
  crank: manivel~
  left: stâng~
  right: dreapt~
  points: ac, acul, acului, ace, acele, macaz~, schimbător~
  hand: mână, manual
  shunt: manevr~, manevrăm
  wagon: vagon~, vagoan~
  set-back: împing~, împins, împinger~, refoul~, regar~, cu spatele
  repair: repar~, remedi~, remediez, remediază, dreg~, aranj~, înlătur~, rezolv~
  phone: sun~, telefon~, chem~, cheam~
  forgot: uitat~, rămas~
  together: simultan~, deodată, în același timp, împreună, concomitent, compatibil~
  day-night: noaptea, ziua
  locking-table: tablou~ de împiedicări, tabel~ de împiedicări, tablou~
