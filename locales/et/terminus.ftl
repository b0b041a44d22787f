## Names

nord-platform = tee { $line }
nord-route = { $from } → { $to }

## Refusals: what holds, and what to do next

nord-region-occupied = Rong { $other } läbib ala { $region }.
    .next = Ohualas tohib korraga liikuda ainult üks rong. Rong peaks sealt väljuma kell { $time }.
nord-region-given = Semafor { $signal } on avatud ja lubab sõita alasse { $region }.
    .next = Post { $post } peab selle enne sulgema.
nord-no-room = Semafori { $signal } esise tee hõivab rong { $other }, nii et teine rong ei pääseks alast { $region } välja.
    .next = Oota, kuni rong { $other } on semaforist { $signal } möödunud.
nord-wrong-semaphore = Semaforile { $signal } ei lähene midagi ja see sulgeks ala { $region } teistele rongidele.
    .next = Ava selle tee semafor, millel rong on: { $command }
nord-platform-occupied = Rong { $other } seisab perrooni ääres teel { $line }.
    .next = Hoia rongi { $train } perrooni ees, kuni tee vabaneb.
nord-too-early = Rongi { $train } jaoks on veel vara: avatud semafor hoiaks ala { $region } asjata kinni.
    .next = Ava { $signal } kõige varem kell { $time }.
nord-booked-elsewhere = Rongil { $train } on teine matk: { $routes }.
    .next = Anna ainult number ja aeg või kasuta teist numbrit.
nord-no-route = Rongi { $train } sõiduplaanis pole ja antud andmed ei määra ühte matka.
    .next = Anna mõlemad otsad, perroon tee numbrina. Matkad on näiteks: { $routes }.
nord-one-time = Siin on rongil üks aeg: väljumine või saabumine.
    .next = Näiteks: { $command }
nord-too-soon = Rong ei jõua selleks ajaks.
    .next = Kõige varasem võimalik aeg on { $time }.

## Why a step is right

nord-why-clear = Rong { $train } tuleb semafori { $signal } juurde ja võib ala { $region } ohutult läbida.
nord-why-cover = Rong { $train } on semaforist { $signal } möödunud. Kuni see on avatud, on ala { $region } teistele suletud.
nord-why-restore = Ükski rong ei saa semafori { $signal } praegu kasutada ja see hoiab ala { $region } suletuna.

## What happened

nord-train-added = Rong { $train }, { $from } → { $to }, alustab kell { $time }; semaforid: { $signals }.
nord-train-announced = Rong { $train } jõuab semafori { $signal } juurde kell { $time }.
nord-region-entered = Rong { $train } möödub semaforist { $signal } ja on alas { $region } kuni { $time }.
nord-train-berthed = Rong { $train } on perrooni ääres teel { $line }.
nord-train-left = Rong { $train } on ohualadest väljunud ja sõidab { NAME($to, form: "genitive") } poole.
nord-platform-cleared = Rongi { $train } koosseis on ära viidud: tee { $line } on vaba.
nord-trains-collided = Kokkupõrge: rong { $train } sõidab teel { $line } perrooni ääres rongile { $other } otsa. Jaam on suletud.

## How things stand

nord-status-expected = Rong { $train }, { $from } → { $to }: oodata kell { $time }; semaforid: { $signals }.
nord-status-waiting = Rong { $train }, { $from } → { $to }: valmis alates { $time }; vaja on: { $signals }.
nord-status-crossing = Rong { $train }, { $from } → { $to }: alas { $region } kuni { $time }, edasi { $signals }.
nord-status-finishing = Rong { $train }, { $from } → { $to }: alas { $region } kuni { $time }.
nord-status-berthed = Rong { $train }: perrooni ääres, { $to }, kuni { $time }.

## The panel and the proof

nord-panel-region = Ala { $region }
nord-panel-line = Post { $post }: { $signals }.
nord-panel-leads = { $signal } → ala { $region }
nord-panel-key = ▼ välja  ▲ sisse
nord-panel-reconstructed = Rekonstrueeritud: postid, sõiduajad ja reegel, et alas liigub korraga üks rong.
nord-proof-safe = Rongid ei saa üksteist ringis ootama jääda. Kontrollitud matku: { $routes }. Seisukohti: { $places }.
nord-proof-circle = Rongid kohtades { $places } võivad üksteist lõputult ootama jääda. Muuda üht neid läbivat matka.
