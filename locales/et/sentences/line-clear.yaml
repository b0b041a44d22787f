for: [phylax, block]
words:
  call: helista~
  want: sooviks, sooviksin, soovin, tahan, tahaks, tahaksin
  scenery: naaber, naabri~, naaberjaam~, naaberjaama~, töörong~, töörongi~, vasturong~, vasturongi~
  train: töörong~, töörongi~, vasturongi~
  line-clear: teeluba~, teeloa~, luba, loa~, tee vaba, tee on vaba, vaba tee, vaba teed, sõiduluba, sõiduloa~
  ask: taotle~, palu, palume, palusin
  grant: luban, lubame, lubage, lubasin, lubatud, lubada, luba
  will-accept: kas võtate, kas võtad, võtate, kas saate võtta, kas lubate
  driver: vedurijuht, vedurijuhi~, juht, juhi~, vedurimees, vedurimehe~, vedurile, brigaad~, brigaadi~, meeskonna~
  written: kirjalik~, kirjaliku~
