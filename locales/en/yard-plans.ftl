## The command and its kinds

command-yard = yard
    .about = Plan a gridiron sort, check a hump or a neck, or class a shunting job
yard-list = Yard shunting, by the report to the Paris congress of 1889. To sort wagons yourself, take the drill “Six wagons through the gridirons”.
yard-kind-sort = sort
    .also = plan
    .about = Plan the Edge Hill sort through two gridirons
    .usage = List the wagons from the front, one word each. For anything but rising order, add “order” and the list as you want it; wagons may share a name, such as their station. A single number plans a shuffled train of that length.
    .example = 5 9 2 7 1 8 3 6 4
yard-kind-hump = hump
    .about = Check a hump against the published figures
    .usage = Give its height, its gradient (or its length) and the gradient through the points below.
    .example = 0.6 m 1/95 points 1/250
yard-kind-neck = neck
    .also = incline
    .about = Check an inclined neck against the published gradients
    .usage = Give its gradient (or its height and length). You may add the radius of a curve and the gradient through the points.
    .example = 1/110 points 1/200
yard-kind-class = class
    .also = classify
    .about = Find the class (I–IV) of a shunting job
    .usage = Say what the job is for: sorting by direction, putting wagons in station order, moving them within a station, or picking up and setting down on the way.
    .example = put the wagons in station order

## The sort

yard-sort-wanted = order
    .also = wanted, into, to
yard-sort-result = Wagons: { $wagons }. Each gridiron needs ⌈√{ $wagons }⌉ = { $tracks } tracks, each long enough for { $tracks }. Moves: { $moves }.
yard-sort-shuffled = You gave only the number of wagons, so I shuffled them.
yard-sort-ranks = In brackets, and in the picture, is each wagon's rank in the finished train.
yard-sort-stage-1 = 1. Into the first gridiron, by blocks of { $size }:
yard-sort-stage-2 = 2. Into the second, G1 first, by place within the block:
yard-sort-stage-3 = 3. On to the departure line, from each track in turn:
yard-sort-count = I can plan for 2 to { $limit } wagons, not { $count }.
yard-sort-long-name = The name “{ $name }…” is over { $limit } characters. Shorten it, and put spaces between wagons.
yard-sort-mismatch = The wagons and the wanted order do not tally for: { $names }. List each name once, or once for each wagon that bears it.

## Humps and necks

calc-field-height = height
    .also = drop, h
calc-field-points = points
    .also = switches
yard-slope = 1/{ $ratio } ({ $gradient }‰)
yard-no-fall = no fall
yard-steepness =
    { $standing ->
        [low] flatter than
        [high] steeper than
       *[within] in line with
    }
yard-hump-fits = These figures match the Paris–Lyon–Méditerranée hump.
yard-hump-differs = This hump differs from that of the Paris–Lyon–Méditerranée.
yard-hump-height =
    Height { $height } m: { $standing ->
        [low] below
        [high] above
       *[within] within
    } the published 0.50–0.75 m.
yard-hump-gradient = Gradient { $slope }: { yard-steepness } the published 1/100–1/88.
yard-hump-points = Through the points { $slope }: { yard-steepness } the published 1/250.
yard-hump-shoe = A hump must send the worst runner to the farthest point, so the others run too fast: it needs brake shoes.
yard-neck-too-flat = { $slope }: flatter than any published neck. Fly shunting is hard to control here; give it 1/300–1/200.
yard-neck-fly = { $slope }: right for fly shunting (1/300–1/200). The engine still gives the push; gravity alone takes 1/125.
yard-neck-between = { $slope }: steeper than fly shunting needs (1/300–1/200), but too flat for gravity alone, which takes 1/125.
yard-neck-gravity = { $slope }: right for gravity shunting, like the necks of the French Nord (1/125–1/100) and Milan (1/100). Wagons need brakesmen or shoes.
yard-neck-plane = { $slope }: steeper than any published neck (1/100). Only all-gravity yards go so far (Terrenoire 1/71, Edge Hill 1/115–1/60), and Edge Hill needs a safety chain.
yard-neck-too-steep = { $slope }: too steep. Even Edge Hill, with its safety chain, stops at 1/60; a neck takes 1/125–1/100.
yard-neck-net = Net gradient: { $gradient } − 750/{ $radius } = { $net }‰. The allowance for the curve is reconstructed, from Teodoru's curve resistance.
yard-neck-points = Through the points { $slope }: { yard-steepness } the published 1/250–1/125 (Milan has 1/167).

## Classes. `.words` lists how the words that point to each class begin.

yard-class-unsure = I cannot tell the class from that. Which of these is the job?
yard-class-direction = Class I, sorting: parting wagons into a fixed number of lots, one for each onward route.
    .means = Every means of shunting can do it. Gravity takes about a third of the time of a level neck.
    .words = direction, route, lots, sort, branch, break up, split
yard-class-order = Class II, marshalling: grouping a train's wagons by destination, in the order in which they will be set down.
    .means = It is done by engine, by turntables with radiating tracks, or by the Edge Hill gridirons.
    .words = order, station order, geographic, marshal, destination, sequence, gridiron
yard-class-transfer = Class III, service within a station: moving loaded or empty wagons between its sidings, sheds, quays, yards and workshops.
    .means = Engines, turntables and traversers are usual; in special cases gravity serves too.
    .words = within, same station, shed, warehouse, quay, wharf, dock, workshop, loading, unloading, transfer
yard-class-wayside = Class IV, work on the way: picking up or setting down wagons at intermediate stations.
    .means = The train's own engine does it. Keep it to the least, since it slows the train.
    .words = pick, set down, setting down, drop, wayside, intermediate, on the way, en route, detach, attach
