words:
  notes: notele, note, notițele, însemnările
  settled: rezolv~
  shift-report: raport~ de tură, raport~ turei
  print: tipăr~, print~
  summary: rezumat~
  item: punctul
