for: [block]
words:
  section-clear: piirkonnast väljas, lõigust väljas
  release: vabasta~, deblokeeri~
  section: blokkpiirkond, blokkpiirkonna~, blokkpiirkonda, piirkond, piirkonna~, piirkonda, lõik, lõigu~, lõiku, blokkosa~
  behind: järel, taga, tagant, eelmine, eelmise~, läbitud
  block: blokk, bloki~
  key: võti, võtme~, plommitud, plommi
  pedal: pedaal~, pedaali~
  crossing: ristumine, ristumise~, ristumist
  propose: ettepanek~, ettepaneku~, paku~
  order: käsk, käsu~, käsku, korraldus~, korralduse~, hoiatus~, hoiatuse~
  sight: nähtavuse järgi, ettevaatlikult
  signal: sissesõidusignaal~, sissesõidusignaali~, blokksignaal~, blokksignaali~, väljasõidusignaal~, väljasõidusignaali~
