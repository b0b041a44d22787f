for: [phylax, block]
words:
  section: secțiun~, interstați~
  call: sun~, telefon~, întreb~
  want: vreau să, aș vrea să, doresc să, am de, vreau
  scenery: tren~ de lucru, cale, calea
  line-clear: cale~ liber~, liberă calea, liberă cale, permisiun~, consimțământ~, cale, voie, aprobar~
  ask: solicit~, ofer~
  grant: acord~, acordar~
  will-accept: primiți, primești, acceptați, accepți, puteți primi, poți primi
  driver: mecanic~, șef~ de tren, conductor~, personalului
  written: scris~, în scris
