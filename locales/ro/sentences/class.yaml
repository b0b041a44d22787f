# Word classes for classes, homework and schedules.
words:
  homework: temă, tema, teme, temele
  owed: rămas, restante, vreo
  certificate: adeverinț~, certificat~
  printed: tipăr~, primesc
  class-table: catalog~, clasa mea, rezultatele clasei, situația clasei
  scheduled: programări, programările, programat
