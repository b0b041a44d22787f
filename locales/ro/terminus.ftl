## Names

nord-platform = linia { $line }
nord-route = { $from } → { $to }

## Refusals: what holds, and what to do next

nord-region-occupied = Trenul { $other } străbate regiunea { $region }.
    .next = Într-o regiune primejdioasă se face o singură mișcare odată. Trenul ar trebui să iasă din ea la { $time }.
nord-region-given = Semaforul { $signal } este pe liber spre regiunea { $region }.
    .next = Postul { $post } trebuie să-l pună mai întâi pe oprire.
nord-no-room = Trenul { $other } ocupă locul de la semaforul { $signal }, așa că alt tren nu ar putea ieși din regiunea { $region }.
    .next = Așteaptă ca trenul { $other } să treacă de semaforul { $signal }.
nord-wrong-semaphore = Niciun tren nu vine spre semaforul { $signal }, iar deschiderea lui ar bloca regiunea { $region } pentru alte trenuri.
    .next = Deschide semaforul liniei pe care se află trenul: { $command }
nord-platform-occupied = Trenul { $other } stă la peron pe linia { $line }.
    .next = Ține trenul { $train } înaintea peronului până se eliberează linia.
nord-too-early = Trenul { $train } nu este încă la rând și ar ține ocupată fără rost regiunea { $region }.
    .next = Deschide semaforul { $signal } începând de la ora { $time }.
nord-booked-elsewhere = Trenul { $train } are alt parcurs: { $routes }.
    .next = Scrie numai numărul și ora lui sau folosește alt număr.
nord-no-route = Trenul { $train } nu figurează în mersul trenurilor, iar din ce ai scris nu reiese un parcurs anume.
    .next = Scrie de unde vine și unde merge; pentru peron, scrie numărul liniei. Exemple de parcursuri: { $routes }.
nord-one-time = Aici un tren are o singură oră: de plecare sau de sosire.
    .next = De exemplu: { $command }
nord-too-soon = Trenul nu poate respecta această oră.
    .next = Alege ora { $time } sau una mai târzie.

## Why a step is right

nord-why-clear = Trenul { $train } se apropie de semaforul { $signal } și poate străbate în siguranță regiunea { $region }.
nord-why-cover = Trenul { $train } a trecut de semaforul { $signal }. Cât timp acesta rămâne pe liber, regiunea { $region } este închisă pentru alte trenuri.
nord-why-restore = Niciun tren nu poate folosi acum semaforul { $signal }, iar el ține închisă regiunea { $region }.

## What happened

nord-train-added = Trenul { $train }, { $from } → { $to }, pornește la { $time } prin { $signals }.
nord-train-announced = Trenul { $train } are nevoie de semaforul { $signal } la { $time }.
nord-region-entered = Trenul { $train } trece de semaforul { $signal } și ocupă regiunea { $region } până la { $time }.
nord-train-berthed = Trenul { $train } a tras la peron pe linia { $line }.
nord-train-left = Trenul { $train } a părăsit ultima regiune, spre { $to }.
nord-platform-cleared = Rama trenului { $train } a fost retrasă: linia { $line } este liberă.
nord-trains-collided = Ciocnire: trenul { $train } lovește trenul { $other } la peron, pe linia { $line }. Gara este închisă.

## How things stand

nord-status-expected = Trenul { $train }, { $from } → { $to }: așteptat la { $time }, prin { $signals }.
nord-status-waiting = Trenul { $train }, { $from } → { $to }: gata de la ora { $time }, are nevoie de { $signals }.
nord-status-crossing = Trenul { $train }, { $from } → { $to }: în regiunea { $region } până la { $time }, apoi { $signals }.
nord-status-finishing = Trenul { $train }, { $from } → { $to }: în regiunea { $region } până la { $time }.
nord-status-berthed = Trenul { $train }: la peron, { $to }, până la { $time }.

## The panel and the proof

nord-panel-region = Regiunea { $region }
nord-panel-line = Postul { $post }: { $signals }.
nord-panel-leads = { $signal } → regiunea { $region }
nord-panel-key = ▼ plecare  ▲ sosire
nord-panel-reconstructed = Reconstituite: posturile, timpii de mers și regula unei singure mișcări într-o regiune.
nord-proof-safe = Trenurile nu se pot bloca reciproc. Parcursuri urmărite: { $routes }. Locuri de staționare: { $places }.
nord-proof-circle = Trenurile de la { $places } s-ar putea aștepta la nesfârșit. Schimbă unul dintre parcursurile care trec pe acolo.
