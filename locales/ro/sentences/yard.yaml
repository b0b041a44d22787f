for: [yard]
words:
  scenery: grătar~, grup~
  wagon: vagon~, vagoan~
  roll: dirij~, tri~, împing~, rostogol~, bag~, drumul, lans~
  departure-line: plecar~, lini~ de plecare, lini~ de expediere, expedier~
