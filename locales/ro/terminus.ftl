## Names

nord-platform = linia { $line }
nord-route = { $from } → { $to }

## Refusals: what holds, and what to do next

nord-region-occupied = Trenul { $other } străbate regiunea { $region }.
    .next = O regiune primejdioasă primește o singură mișcare deodată. Ar trebui să iasă la { $time }.
nord-region-given = Semaforul { $signal } este pe liber spre regiunea { $region }.
    .next = Postul { $post } trebuie să-l pună mai întâi pe oprire.
nord-no-room = Trenul { $other } ocupă locul de la semaforul { $signal }, așa că alt tren nu ar putea ieși din regiunea { $region }.
    .next = Așteaptă ca trenul { $other } să treacă de { $signal }.
nord-wrong-semaphore = Nimic nu vine spre semaforul { $signal }, iar el ar închide regiunea { $region } pentru alte trenuri.
    .next = Deschide semaforul liniei pe care se află trenul: { $command }
nord-platform-occupied = Trenul { $other } stă la peron pe linia { $line }.
    .next = Ține trenul { $train } înaintea peronului până se eliberează linia.
nord-too-early = Trenul { $train } nu este încă la rând și ar ține degeaba regiunea { $region }.
    .next = Deschide { $signal } de la { $time }.
nord-booked-elsewhere = Trenul { $train } are alt parcurs: { $routes }.
    .next = Dă numai numărul și ora lui sau folosește alt număr.
nord-no-route = Trenul { $train } nu este în mers, iar ce ai dat nu arată un parcurs anume.
    .next = Dă ambele capete, cu numărul liniei pentru peron. Printre parcursuri: { $routes }.
nord-one-time = Aici un tren are o singură oră: de plecare sau de sosire.
    .next = De exemplu: { $command }
nord-too-soon = Trenul nu poate ține această oră.
    .next = Dă ora { $time } sau una mai târzie.

## Why a step is right

nord-why-clear = Trenul { $train } vine la { $signal } și poate străbate în siguranță regiunea { $region }.
nord-why-cover = Trenul { $train } a trecut de { $signal }. Cât rămâne pe liber, regiunea { $region } este închisă pentru alții.
nord-why-restore = Niciun tren nu poate folosi acum { $signal }, iar el ține închisă regiunea { $region }.

## What happened

nord-train-added = Trenul { $train }, { $from } → { $to }, pornește la { $time } prin { $signals }.
nord-train-announced = Trenul { $train } are nevoie de semaforul { $signal } la { $time }.
nord-region-entered = Trenul { $train } trece de { $signal } în regiunea { $region }, până la { $time }.
nord-train-berthed = Trenul { $train } a tras la peron pe linia { $line }.
nord-train-left = Trenul { $train } a ieșit din regiuni: { $to }.
nord-platform-cleared = Rama trenului { $train } a fost retrasă: linia { $line } este liberă.
nord-trains-collided = Ciocnire: trenul { $train } intră în trenul { $other } la peron, pe linia { $line }. Gara este închisă.

## How things stand

nord-status-expected = Trenul { $train }, { $from } → { $to }: așteptat la { $time }, prin { $signals }.
nord-status-waiting = Trenul { $train }, { $from } → { $to }: gata de la { $time }, are nevoie de { $signals }.
nord-status-crossing = Trenul { $train }, { $from } → { $to }: în regiunea { $region } până la { $time }, apoi { $signals }.
nord-status-finishing = Trenul { $train }, { $from } → { $to }: în regiunea { $region } până la { $time }.
nord-status-berthed = Trenul { $train }: la peron, { $to }, până la { $time }.

## The panel and the proof

nord-panel-region = Regiunea { $region }
nord-panel-line = Postul { $post }: { $signals }.
nord-panel-leads = { $signal } → regiunea { $region }
nord-panel-key = ▼ plecare  ▲ sosire
nord-panel-reconstructed = Reconstituite: posturile, timpii de mers și o singură mișcare deodată într-o regiune.
nord-proof-safe = Trenurile nu se pot aștepta în cerc. Parcursuri urmărite: { $routes }. Locuri de staționare: { $places }.
nord-proof-circle = Trenurile de la { $places } s-ar putea aștepta la nesfârșit. Schimbă unul dintre parcursurile care trec pe acolo.
