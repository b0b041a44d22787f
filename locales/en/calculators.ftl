## Following interval

calc-interval-result = Keep at least { $minutes } min between the two trains.
calc-interval-wait = The second train waits until the first has arrived at the next station.
calc-interval-blizzard = In a blizzard the first train may stick, so no interval is enough. If the telegraph is down, wait out its longest booked running time.
calc-interval-ordinary = No case for a shorter interval applies: { $base } min.
calc-interval-first-faster = The first train is the faster: { $base } min instead of 10.
calc-interval-passenger-after-through = A passenger train follows another that ran through: { $base } min instead of 10.
calc-interval-goods-after-through = A goods train follows a train that ran through: { $base } min instead of 10.
calc-interval-short-shared = They share the track for no more than 3 km: { $base } min instead of 10.
calc-interval-behind-plough = The train follows a snowplough before the line can drift over again: { $base } min instead of 10.
calc-interval-same-speed = They start at the same speed and share the track for no more than { $km } km: { $base } min instead of 10.
calc-interval-early-stop = The second train stops within { $km } km: { $base } min instead of 10. It must stand there until the full interval is back; if the stop is not booked, tell its guard and driver.
calc-interval-weather = Bad weather ({ $weather }) adds at least half.
calc-interval-climb = A heavy train on a climb over 1 km long or steeper than 20‰ adds at least half.
calc-interval-no-climb = Nothing is added for the climb: that takes a heavy first train and a climb over 1 km or over 20‰.
calc-interval-longer = { $base } × 1.5 = { $minutes } min.
calc-interval-snowed-in = If the snow may delay or stop the first train, wait for its arrival instead.
calc-interval-descent = The descent is steeper than 25‰, so also work out the interval at its top with the “{ calc-kind-runaway }” calculator.

## Held train

calc-held-yes = Yes: the held train may start again.
calc-held-no = No: the held train must wait for the late one to pass.
calc-held-needs-10 = It must reach the next station at least 10 min ahead. That is the figure for trains of about the same speed; 20 is for goods before a faster passenger train.
calc-held-needs-20 = A goods train before a faster passenger train must reach the next station at least 20 min ahead, since it has to be put aside there too.
calc-held-sum = Its lead: { $due } (until the late train is here) + { $late } (that train's run) − { $held } (its own run) = { $lead } min.
calc-held-lead = Its lead is { $lead } min.
calc-held-short = That is { $short } min too little.

## Block posts

calc-block-sections =
    { $sections ->
        [one] 1 section
       *[other] { $sections } sections
    }
calc-block-result =
    { calc-block-sections } of { $length } m, with { $posts ->
        [0] no intermediate post
        [one] 1 intermediate post
       *[other] { $posts } intermediate posts
    }.
calc-block-positions = Posts at (m): { $positions }.
calc-block-longest = A section is at most 18 km/h × 10 min = 3000 m long.
calc-block-busy = Trains in the busiest hour: { $peak }. From 5 on, a section is at most 2500 m long.
calc-block-by-length = { $distance } ÷ { $longest }, rounded up: at least { calc-block-sections }.
calc-block-conflict = the { $second } train reaches section { $section } while the { $first } train still needs { $early } min to leave it.
calc-block-too-few = { calc-block-sections } will not do: { $conflict }
calc-block-clear = With these sections no train enters one before the train ahead has left it.
calc-block-retime = Even so the timetable does not fit, and no section may be under 1000 m. Space out the trains (pairs that clash: { $pairs }):
calc-block-short = These sections are near the least length, the protection distance of 1000–1200 m. Check it for this line.
calc-block-even = With no timetable given, I drew { $rate } trains/h, evenly spaced from 00:00, at { $speed } km/h.
calc-block-at-speed = Trains with no arrival time run at { $speed } km/h.
calc-graph-title = Train graph, { $distance } m
calc-graph-posts = Thick lines: stations. Dashed lines: block posts.
calc-graph-boxes = Boxes: a section while a train holds it.
calc-graph-conflict = ✕ Two trains in one section.
calc-graph-part = Trains shown: { $shown } of { $all }.
calc-graph-description = The train graph between the two stations, with the block posts and the time for which each train holds each section.

## Runaway

calc-runaway-result = With no brakes the train reaches the foot at V = { $atFoot } km/h. Its mean speed is U = { $mean } km/h, and it is down in { $minutes } min.
calc-runaway-interval = Interval at the top: normal time { $normal } − { $minutes } = { $interval } min.
calc-runaway-no-gain = That is no quicker than the normal { $normal } min, so it gains nothing on the train ahead.
calc-runaway-stops = The train does not run away: its resistance stops it before the foot.
calc-runaway-steep = The descent is steeper than 25‰, so the interval at its top must allow for this.
calc-runaway-gentle = The descent is no steeper than 25‰, so it calls for no interval of its own.
calc-runaway-given = P = { $train } t, P′ = { $engine } t, l = { $length } m, i = { $gradient }‰, x = { $axles }, ρ = { $radius } m, V₀ = { $speed } km/h. Unless given, the normal time is l ÷ V₀.
calc-runaway-forces = Gravity pulls with F = { $pull } kgf against a resistance of R = { $resistance } kgf.
calc-runaway-equation =
    1000(P+P′)/2g · (V² − V₀²)/3.6² = l(F − R)
    F = (P+P′)i, U = (V₀+V)/2
    R = P(1.5 + 0.001U²) + P′(4√x + 0.002U²) + 750(P+P′)/ρ
calc-runaway-reconstructed = These equations are reconstructed: the printed ones mix units and count the gradient twice.

## Protection

calc-protect-road-signals = The crossing is very busy, or trains cannot be seen or heard from it, so it needs a distant signal on each side. Interlock them with the barrier: they must not clear while the road is open.
calc-protect-road-no-signals = The crossing needs no signals, unless it is very busy or trains cannot be seen or heard from it.
calc-protect-road-warning = Guarded, it needs a warning for the keeper: loud bells on the circuit between the two stations, repeated inside the lodge, or a bell rung by a pedal at the greatest protection distance.
calc-protect-road-remote = Unguarded, it needs only a barrier worked from afar, with a bell that rings as it closes.
calc-protect-road-from-cabin = Any signals are worked from the cabin nearby, their levers interlocked with the barrier winch.
calc-protect-road-not-from-cabin = Do not interlock it in the cabin: with no night service the signals are left clear, which would lock the barrier shut.
calc-protect-flat-signals = A flat crossing needs a distant signal on each of its four approaches, and a stop signal with four arms at the crossing itself.
calc-protect-flat-interlocked = Interlock them so that signals for movements that could collide never clear together.
calc-protect-tram-distance = On the tramway the distant signals stand at least 150–200 m out, since trams run at 30 km/h at most.
calc-protect-tram-barriers = It also has a barrier about 10 m to each side. One movement closes the barriers, stops the trams and clears the main line.
calc-protect-bridge-signals = A swing bridge needs a stop signal and a distant signal on each side.
calc-protect-bridge-interlocked = Interlock them with the bridge, so that it can begin to open only some time after they have gone to stop.
calc-protect-tunnel-signals = The tunnel is curved, or 1 km long or more, so it needs a stop signal at each end. Two following trains must never be inside it together.
calc-protect-tunnel-block = On a line with block working it forms a block section of its own.
calc-protect-tunnel-none = A straight tunnel under 1 km needs no signals of its own. A curved or longer one needs a stop signal at each end.
