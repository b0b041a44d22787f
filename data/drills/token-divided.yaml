id: token-divided
railway: liiva-saku
order: 270
title:
  en: A divided train
  ro: Un tren rupt
  et: Osadeks jaotatud rong
briefing:
  en: >-
    Only the first part of train 65 will reach Saku. Send the telegram of §7, take the token from the driver and keep
    it out of the box. Send an engine for the rest on a written authority. When everything is in, report it, put the
    token in, and tell Liiva.
  ro: >-
    La Saku va ajunge numai prima parte a trenului 65. Trimite telegrama din §7, ia jetonul de la mecanic și nu-l pune
    în aparat. Trimite o locomotivă după restul trenului, cu cale liberă scrisă. Când a sosit tot trenul, anunță
    sosirea, introdu jetonul și înștiințează stația Liiva.
  et: >-
    Sakku jõuab ainult rongi 65 esimene pool. Saada § 7 järgi telegramm ja võta vedurijuhilt plaatsau, kuid ära pane
    seda aparaati. Saada ülejäänud osale vedur järele kirjaliku teeloaga. Kui kogu rong on jaamas, teata saabumisest,
    pane plaatsau aparaati ja anna Liivale teada.
posts: [saku]
start: "16:00"
control: 22
passMark: 80
rules: ["phylax:7"]
timetable:
  - 65 from liiva to saku departs 16:06 arrives 16:34
faults:
  - { at: "16:00", do: fault divide 65 }
