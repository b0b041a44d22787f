id: block-fog
railway: block
order: 350
title:
  en: Time interval in fog
  ro: Intervalul de timp pe ceață
  et: Ajavahe udus
briefing:
  en: >-
    You are the stationmaster at A. There are no block instruments today, and nothing locks your exit signal A1.
    Trains follow at 10 minutes, or 5 behind a faster one, and fog makes each interval half as long again. The
    timetable does not allow for it. Send three trains, and put the signal to stop behind each.
  ro: >-
    Ești șeful stației A. Astăzi nu sunt aparate de bloc și nimic nu înzăvorăște semnalul de ieșire A1. Trenurile se
    urmează la 10 minute, sau la 5 după unul mai iute, iar ceața mărește fiecare interval cu jumătate. Mersul
    trenurilor nu ține seama de asta. Expediază trei trenuri și pune semnalul pe oprire în urma fiecăruia.
  et: >-
    Oled jaama A ülem. Täna blokkaparaate ei ole ja miski ei lukusta väljasõidusignaali A1. Rongide ajavahe on 10
    minutit, kiirema rongi järel 5 minutit, kuid udu pikendab iga ajavahet poole võrra. Sõiduplaan sellega ei arvesta.
    Saada teele kolm rongi ja sulge signaal igaühe järel.
posts: [a]
start: "10:00"
rules: ["block:interval", "block:interval-5", "block:weather", "block:interval-signals"]
timetable:
  - 21 from a to d departs 10:02
  - 23 from a to d departs 10:12
  - 601 from a to d departs 10:20 goods
faults:
  - { at: "10:00", do: regime interval fog }
