# Word classes for classes, homework and schedules.
words:
  homework: kodutöö, kodutööd, kodutöid, kodused tööd, kodune töö
  owed: tegemata, jäänud, mõni
  certificate: tunnistus, tunnistust, tunnistuse
  printed: prindi, printida, saada, saan
  class-table: klassi tabel, klassi tabelit, klassi tulemused, klassi tulemusi
  scheduled: ajakavas, ajakava
