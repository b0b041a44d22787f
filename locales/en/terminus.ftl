## Names

nord-platform = line { $line }
nord-route = { $from } → { $to }

## Refusals: what holds, and what to do next

nord-region-occupied = Train { $other } is crossing region { $region }.
    .next = A danger region takes one movement at a time. It should be out at { $time }.
nord-region-given = Semaphore { $signal } is clear into region { $region }.
    .next = Post { $post } must first put it to stop.
nord-no-room = Train { $other } has the place at semaphore { $signal }, so another train could not get out of region { $region }.
    .next = Wait until train { $other } has passed { $signal }.
nord-wrong-semaphore = Nothing is coming to semaphore { $signal }, and it would close region { $region } to other trains.
    .next = Clear the semaphore of the line that the train is on: { $command }
nord-platform-occupied = Train { $other } stands at the platform on line { $line }.
    .next = Hold train { $train } short of the platform until the line is free.
nord-too-early = Train { $train } is not due yet, and would hold region { $region } for nothing.
    .next = Clear { $signal } from { $time }.
nord-booked-elsewhere = Train { $train } is booked otherwise: { $routes }.
    .next = Give only its number and time, or use another number.
nord-no-route = Train { $train } is not a booked train, and what you gave names no single route.
    .next = Give both ends, the platform as a line number. Routes include: { $routes }.
nord-one-time = A train here needs one time: when it departs, or when it arrives.
    .next = For example: { $command }
nord-too-soon = The train cannot keep that time.
    .next = Give { $time } or later.

## Why a step is right

nord-why-clear = Train { $train } comes to { $signal }, and can cross region { $region } in safety.
nord-why-cover = Train { $train } has passed { $signal }. While it stays clear, region { $region } is closed to others.
nord-why-restore = No train can use { $signal } now, and it keeps region { $region } closed.

## What happened

nord-train-added = Train { $train }, { $from } → { $to }, starts at { $time } by { $signals }.
nord-train-announced = Train { $train } needs semaphore { $signal } at { $time }.
nord-region-entered = Train { $train } passes { $signal } into region { $region }, until { $time }.
nord-train-berthed = Train { $train } is at the platform on line { $line }.
nord-train-left = Train { $train } has cleared the regions: { $to }.
nord-platform-cleared = The stock of train { $train } has been taken away: line { $line } is free.
nord-trains-collided = Collision: train { $train } runs into train { $other } at the platform on line { $line }. The station is closed.

## How things stand

nord-status-expected = Train { $train }, { $from } → { $to }: expected at { $time }, by { $signals }.
nord-status-waiting = Train { $train }, { $from } → { $to }: ready from { $time }, needs { $signals }.
nord-status-crossing = Train { $train }, { $from } → { $to }: in region { $region } until { $time }, then { $signals }.
nord-status-finishing = Train { $train }, { $from } → { $to }: in region { $region } until { $time }.
nord-status-berthed = Train { $train }: at the platform, { $to }, until { $time }.

## The panel and the proof

nord-panel-region = Region { $region }
nord-panel-line = Post { $post }: { $signals }.
nord-panel-leads = { $signal } → region { $region }
nord-panel-key = ▼ outward  ▲ inward
nord-panel-reconstructed = Reconstructed: the posts, the running times, and one movement at a time in a region.
nord-proof-safe = No trains can wait for each other in a circle. Routes followed: { $routes }. Standing places: { $places }.
nord-proof-circle = Trains at { $places } could wait for each other for good. Change one of the routes through them.
