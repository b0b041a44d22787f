for: [phylax, block]
words:
  section: jaamavahe~, jaamadevahe~
  call: helista~
  want: sooviks, sooviksin, soovin, tahan, tahaks, tahaksin
  scenery: naabri~, naaberjaam~, naaberjaama~, töörong~, töörongi~, vasturong~, vasturongi~
  train: töörong~, töörongi~, vasturongi~
  line-clear: teeluba~, teeloa~, luba, loa~, tee vaba, tee on vaba, vaba tee, vaba teed, sõiduluba, sõiduloa~
  ask: taotle~, palu, palume, palusin, paku~, taotlus~, taotluse~
  grant: luban, lubame, lubage, lubasin, lubatud, lubada, luba
  will-accept: kas võtate, kas võtad, võtate, kas saate võtta, kas lubate, kas võtate vastu
  driver: vedurijuht, vedurijuhi~, juht, juhi~, vedurimees, vedurimehe~, vedurile, brigaad~, brigaadi~, meeskonna~
  written: kirjalik~, kirjaliku~
