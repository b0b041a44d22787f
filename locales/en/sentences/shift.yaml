words:
  notes: notes
  settled: resolv~, dealt with, settled
  shift-report: shift report, report of the shift
  print: print~
  summary: summary
  item: item
