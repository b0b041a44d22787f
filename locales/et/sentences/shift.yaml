words:
  notes: märkused, märkusi, märkmed, märkmeid
  open: lahtised, lahtisi
  settled: lahenda~
  shift-report: vahetuse aruanne, vahetuse aruannet, vahetuse aruande
  print: prindi~, trüki~
  summary: ülevaade, ülevaates
  item: punkt, punkti, punktis
  mistake: vale
