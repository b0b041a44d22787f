for: [yard]
words:
  down: la vale
  scenery: grătar~, grup~
  wagon: vagon~, vagoan~
  roll: dirij~, tri~, împing~, rostogol~, bag~, drumul, lans~, îmbrânc~, vânt, trimit~
  departure-line: plecar~, lini~ de plecare, lini~ de expediere, expedier~
