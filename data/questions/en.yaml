# How a beginner may ask for each card, with | between the questions. Model-written; the search indexes them.
cfr:A1: who decides whether a train may come in | can the signalman accept a train without the duty officer | do I need the office's say-so before a train moves | who is in charge of arrivals and departures | is the pointsman allowed to let a train out on his own | whose permission does a train need to enter or leave
cfr:A2: do I need a command to shunt | does the block have anything to do with shunting | must I ask the office before moving wagons when nothing is due
cfr:A3: could two trains from both ends end up on one track | does the interlocking prevent a head-on crash in the station | may I signal trains towards each other into the same line | is it possible to route two opposing trains into each other
cfr:A4: may I receive a train on an occupied track | there is already a train on that line, can I add a second | how does the machine know that the line is empty again | can two trains share one platform line | when does a track count as free for the next arrival | what if I send a train where another is parked
cfr:A5: the exit is refused because there was no entry | must a train have been signalled in before it can be signalled out | how does Henning differ from Jüdel and Siemens | can I dispatch a train that started here | why do I have to receive a train before I can send it
cfr:A6: two trains going the same way, can I leave the signal off for both | does each departing train need its own command | can several trains go out on one clearing of the signal
cfr:A7: the block will not give any entry at that end | what goes wrong if the signal lever stays pulled | the signalman left his lever over and now I cannot accept anything
cfr:A8: the signal will not clear, are the points wrong | can a signal be pulled off with a switch lying badly | what has to be locked before the signal shows proceed | why must the switches be set before the signal
cfr:A9: may I put a signal back to red whenever I like | in an emergency can I throw the signal to danger myself | do I need an order to close the signal | there is an obstruction, may I take the signal away from the train
cfr:A10: the signal is back on but the points are still locked | how long does a route stay locked | what is route locking | why can't I move the switches after the train has passed | does closing the signal free the points | when do the points unlock again | the train has gone and everything is still locked
cfr:A11: where is the exit treadle on electric installations | when can an electric block release behind a departure | what is 500 m beyond the last points
cfr:B1: how far from the station is the distant signal | what signals does a station have | where does the home signal stand | how many metres before the first points is the disc | what is the distance from the entry signal to the station
cfr:B2: are signals on the left or the right | where are the signals placed as the driver sees them
cfr:B3: what does the round disc look like when it is clear | the disc is lying flat, what does it mean | how do I read the distant in daylight | the disc faces the train
cfr:B4: what does a raised arm mean | how do I read a semaphore | the semaphore is horizontal | which position of the blade means proceed | how does a semaphore show stop
cfr:B5: what shape is a shunting signal | what is the square board for | how do I tell a shunting disc from a distant
cfr:B6: what do the lamps show after dark | what colour is stop at night | what does a white light mean | what does the back of the signal show | green, red, white and blue lights | which light means go | what colour does the driver see
cfr:B7: what is the default aspect of the signals | are signals left open or closed between trains | what should the semaphore show when nothing is going on
cfr:B8: what if the signal wire breaks | is the signal fail-safe | the wire snapped while the signal was off | can a signal get stuck at clear when its wire fails
cfr:B9: can I clear the signal twice on one order | why did the signal lever lock after I put it back | how many times may a signal be opened
cfr:B10: may the entry and the exit signal be open together | the exit signal will not clear while the entry is off | why do the two signals on one side lock each other
cfr:C1: where are the switches operated from | what is a signal box for | who changes the points, and from where | what does a pointsman do
cfr:C2: how does the lever move the switch | rods or wires | what connects the cabin to the points
cfr:C3: how does an order get from the office to the box | does the block use electricity or wires | what carries the commands to the cabins
cfr:C4: what is a facing point lock for | what holds the tongue of the switch in place | does trailing damage the blades
cfr:C5: how does the signalman learn that a switch was forced | does the lever show a run-through
cfr:C6: what small parts does the installation have | what are the pulleys and rollers
cfr:C7: how do I talk to the signal box | is there a phone in the cabins | how does the pointsman contact the office
titu:1: why does Titu have an interlocking | what is the point of all this machinery | which system is installed at Titu
titu:2: what equipment is there at Titu | which signal is for which direction | how many signal boxes and barriers does Titu have | what is signal E
titu:3: what is the block for | what does the machine in the office do | how does the duty officer give orders to the cabins | what is a release, and who sends it
titu:4: how many handles are on the block | how many cranks are there for each direction
titu:5: how many different routes can be ordered | which tracks can be reached from each direction | how many lines does Titu have
titu:6: what does turning the block handle left or right do | how many positions has a block crank | how can one crank give two orders
titu:7: what is written over the handles | how do I find the right crank on the block | what are the labels for
titu:8: what do the little windows on the block mean | why did the oval turn red | what is the arrow on the crank
titu:9: I gave an entry from București and the Pitești crank for that line is locked | can I accept from both sides onto line 3 | why do the block cranks lock each other
titu:10: why can't I repeat the entry on the same line | when can I use that track again | the line is still blocked after the release | a train is standing there and the block refuses another | may I take a second train on the same line
titu:11: can I take trains from București and Pitești at the same time | may two trains come in at once | can I receive from both ends together | are simultaneous entries allowed
titu:12: București and Târgoviște arrive together, which lines | why must the Târgoviște train get the higher track | București is going into 4, where can Târgoviște go
titu:13: Pitești and Târgoviște both want to come in | which tracks for two arrivals at the cabin II end | can the Pitești and the branch train enter side by side
titu:14: can I receive three trains at the same time | which lines for three arrivals
titu:15: can two trains leave at the same moment | may I send to București and Pitești together
titu:16: can the București and Târgoviște trains depart together | from which tracks may I send to București and the branch at once
titu:17: may Pitești and Târgoviște go out at the same time | two departures from the cabin II end
titu:18: can three trains pull out together | which lines for a triple departure
titu:19: can one train come in while another goes out | may I combine an arrival with a departure | how many movements can go on at the same time | can I receive and dispatch at the same time
titu:20: what is inside the block | how does the locking work in the case
titu:table: how do I read the locking table | what does the plus sign mean | where can I see which routes conflict
titu:21: what does the first box control | how big is cabin I | which cabin works barrier N1 | who works signal A
titu:22: how many levers are in cabin I | which lever is for points 2 | what does lever 3 do at the București end
titu:23: what are the handles in cabin I interlocked with | what is P1 connected to
titu:24: how many positions does the route handle have | which ways can the crank in the cabin go
titu:25: what is the normal position of a route crank | the handle is level, what does that mean
titu:26: when does the route crank go up | the block was turned left, which way do I move mine
titu:27: when do I push the route crank down | the block was turned right, what do I do in the cabin
titu:28: why can't I move the route crank | the crank will not go back to normal | who unlocks the handle in the box | P1 is locked | can the pointsman move the crank without a command | when may I put the route crank back
titu:29: why is the signal lever locked | when may I pull the signal off | I can't open the signal | what must be done before clearing the signal | I have the command but the signal stays locked
titu:30: I closed the signal too soon, can I reopen it | do I need a new order to clear again | may I put the signal back at any time | what if I put the signal to stop by accident
titu:31: what are the switch levers interlocked with | what locks the point levers
titu:32: when are the point levers free | can I throw a switch without an order | may I play with the points when no route is set
titu:33: what do I do first after the bell rings | in what order do I pull things | why is the point lever locked | can I change a switch once the signal is clear | signal first or points first | what is the right sequence for setting a route | how do I make a route in the cabin
titu:34: what does the second box control | which cabin works the Pitești end | who closes barriers N2 and N3 | how big is cabin II
titu:35: how many levers are in cabin II | which lever throws points 27 | what does lever 13 move | which lever is the Târgoviște signal
titu:36: what are the Pitești handles in cabin II connected to
titu:37: what are the Târgoviște handles interlocked with
titu:38: does the second cabin work the same way as the first | are the rules different in cabin II
titu:39: how many minutes before arrival is the entry command given | how early do I set the road for an arriving train | how do I receive a train | when do the gates go down, and when can I lift them | what are the steps to bring a train in from București | when do I give the entry command | how long before the train comes should the entry be ordered | must the barrier be down before the signal is cleared | what does the pointsman do when a train is coming
titu:40: how do I bring in a train from Pitești | which levers for Pitești into line 4 | what does cabin II do for an arrival
titu:41: how do I take the train from Târgoviște | which levers for the branch train into 3
titu:42: how do I send a train off | what are the steps for a departure | which levers for leaving line 3 towards Pitești | what does the cabin do when a train leaves
titu:43: how do I dispatch towards București | is a departure to Târgoviște done the same way
titu:44: how do two trains meet at Titu | how do I work a crossing
titu:45: how do I cross three trains | three trains meet here, who gets which command
titu:46: how do I let a fast train pass a slow one | what are the steps of an overtake | one train has to get ahead of another at Titu
titu:47: how are the other combinations worked | is there a special procedure for two exits and an entry
titu:48: how do I know that my order was carried out | what does the bell on the block mean | can the duty officer see whether the signal is open | what shows me that the entry signal is off
titu:49: which points are thrown by hand | why does a hand switch stop my command for line 1 | what about points 10, 14 and 28 | are any switches not worked from the cabins
titu:50: when do I put the signal back to stop | can I leave the signal off after the train | what do I do once the train has passed the signal | how soon after the train must the lever go back
titu:51: what is the penalty for leaving the signal lever pulled | the train closes the signal itself, so why bother with the lever | what can a pointsman be fired for | what happens if I forget to close the signal | can I lose my job over a signal lever
titu:52: the signalman has not put his lever back, what should I do | who reminds the pointsman about the signal | must the duty officer ring the box about a forgotten lever
titu:53: when may I release the route | why is releasing early dangerous | can I put the block crank back before the train has stopped | do I wait for the whole train before unlocking | what can go wrong if I unlock the route too soon | how long do I wait before the release
titu:54: the office released too soon, may I move the points | what does the signalman do if he is unlocked while the train is still moving | can I throw a switch before the last wagon is past | what should the pointsman do about a premature release
titu:55: whose fault is a derailment after an early release | who is punished if points move under a train | is the pointsman guilty too
titu:56: when do I release after a departure | does the same go for outgoing trains | may I unlock while the train is still pulling out
titu:57: which tracks may main-line trains use | can a București train go on any line | where do I put a train from Pitești
titu:58: where do the Târgoviște locals go | which lines are for the branch trains | why is line 2 refused for Târgoviște | on which tracks can a train from Târgoviște be received
titu:59: which line for a direct train from Târgoviște to București | why must the through Târgoviște train use 3
titu:60: how do I know which track a train should get | where is the list of platforms for each train | may I choose any line I like
titu:61: who issues the table of lines | when is the track list renewed
titu:62: how early may I give the exit command | how many minutes before departure do I clear the starter | when do I order the way out | why was my exit too early | when do I give the exit command | how long before it leaves may the route out be set
titu:63: my train is waiting for one from the other direction, when can it leave | may I give the exit before the opposing train is in | at a meet, when does the waiting train get its signal | who goes first when two trains cross at Titu
titu:64: which train leaves first when one overtakes | when may the overtaken train go | can the slow train go out before the express has passed
titu:65: when am I allowed to shunt | are the switches free between trains | can wagons be moved while a route is set | what are the conditions for shunting
titu:66: when can I shunt on the main lines | is shunting on line 1 allowed with a train signalled | what must be closed to shunt on 1 and 2
titu:67: when is shunting allowed on lines 3 to 6 | does a train on the main line stop shunting in the loops | may I shunt on line 4 during an entry on 2
titu:68: how do I move a standing train to another track | the next train needs the occupied line | how do I reverse a train onto a different line
titu:69: how fast may we shunt | what are the duties of the man in charge of shunting | who checks the points before a shunting move | what must be agreed before a shunt begins
titu:70: when do I throw the switch for a shunting move | may I change the points between wagons | how soon can I put the points back behind the shunting engine
titu:71: the points have been run through | what do I do after a trailed switch | what is the brass cylinder | can trains go over burst points | how do I know that points were trailed | a wagon forced the switch open
titu:72: where exactly must a train stop | what is the fouling mark | the last wagon sticks out over the crossover | may the engine go past the clearance post | how do I stop a train so that it does not foul the next track
titu:73: where do the signalmen note faults | what goes in the cabin's book | the signal did not drop by itself, do I record it | a stiff lever | where are irregularities recorded
titu:74: who cleans the frames | whose job is the oiling | who is responsible for keeping the apparatus lubricated
titu:75: what oil do we use | what is the lubricant made of | what is the kerosene for | what do we put on the levers so that they run smoothly
titu:76: something is lying on the wires | who keeps the rodding clear | goods were unloaded on the rods | sheep on the transmissions
titu:77: the telephone does not work | who maintains the phones | whom do I call about a bad phone line
titu:78: whom do I report a failure to | the apparatus is broken, what now | who is told about a damaged transmission | who repairs the interlocking
titu:79: what do we do after a big snowfall | who digs out the wires in winter | the points are snowed in
titu:80: how often is the equipment inspected | who writes the fortnightly report | where do the copies of the report go | what paperwork is due on the state of the apparatus
judel:installation: what equipment is there at Berheci | what is the Jüdel system | how many signals and cabins does Tutova have
judel:cranks: which way do I turn the crank for an entry | is Tutova the opposite of Berheci | which direction is an exit on the Jüdel block
judel:line-indicator: what does the red flap on top of the block mean | when does the occupied sign go white again | how do I see which lines are taken at Berheci
judel:route-cranks: do I push or pull the route crank at Berheci | what do the round windows in cabin II mean | the upper window went white
judel:barrier: which way do I wind to close the gates | why is the bell at the barrier crank ringing | what if somebody lifts a closed barrier | how do I open and close the barrier
judel:pedals: does the train put the distant back by itself | what are p1 and p2 | what is the treadle beside the disc for
judel:trailed-points: the red flap on the point lever has dropped | a switch was run through at Tutova | what is the pointsman's special key for
judel:derail-shoe: what is the derailer at Berheci for | what must I do after shunting on the dead end | why must points 4 go back to normal
judel:berheci: which levers are in each cabin at Berheci | who works the Tecuci end at Berheci
judel:tutova: which cabin has the barrier at Tutova | what levers does Tutova have
judel:entry-window: how early can I order an entry at Berheci | may I give the entry ten minutes ahead at Tutova | is there an earliest time for the entry command
judel:exit-window: how soon can I give the departure at Tutova | how many minutes ahead is the exit command at Berheci
judel:through-trains: when do I give the exit to a train that does not stop | the train only stops for a minute, when do I clear the way out | can I set entry and exit together for a run-through | how do I handle a train that runs straight through
judel:crossing: two trains meet at Berheci, when may the first leave | must the other train be fully in before I give the exit at Tutova
judel:line-clear: what must I check before giving a command | do I have to look that the track is empty | who makes sure that nothing is standing on the line
judel:timetable: who decides which lines goods trains use at Berheci | when are the tables of lines changed at Tutova
judel:no-cancelling: can I cancel a command | I made a mistake with the route, may I change it | what happens if I replace an order already carried out | may I switch the train to another line after the signal is off | can an order be withdrawn once given | I changed my mind about the line
judel:platform-cabin: who may work cabin I at Berheci | can somebody else use the frame on the platform | when may the duty officer move his own point levers
judel:release: when do I put the command crank back at Berheci | may I release before the whole train has left Tutova
judel:reports: a train passed a signal at danger | who gets the telegram when a driver ignores the signal | a trolley came in on a signal meant for a train | what do I do if a train runs a stop signal
judel:simultaneous-entries: can Berheci take two trains at once | how long must the lines be for simultaneous arrivals | trains from Tecuci and Bârlad together
judel:overtaking: how does one train pass another at Berheci | when does the overtaken train get its exit at Tutova
judel:shunting: when can I shunt at Berheci | is shunting allowed at Tutova with a train expected
judel:setting-back: how do I push a train onto another line at Berheci | how do I free an occupied track at Tutova
judel:lever-travel: how far must I pull the lever | the lever is only halfway over | when are points properly set
judel:maintenance: who looks after the installation at Tutova | why must the ducts be drained | the wires froze overnight
phylax:1: what is a token for | how do I know that the section is empty | what is the control number | the numbers at the two ends are different | how many tokens are there | can a train go without a token | who keeps the key of the box | how does a passing train pick up the token | why does the driver carry a token | what does it mean when the control numbers agree | can a token be used on another section | do the numbers go up or down | what is the difference between box types A and B
phylax:2: when must I write in the register | may somebody else keep the book for me | how do I hand over my shift | is it all right to write things up later | who signs when duty changes | who keeps the register | the next man has come to take over
phylax:2.1: how many books does a station need | is there one register for each section | what are the left and right pages for
phylax:2.2: a train runs over midnight, which page | when do I start a new page | how many rows does a train take
phylax:2.3: what goes in each column | where do I write the token number | what is column 7 for | which box is for the arrival time | where does the departure time go | in which column is the control number | how many columns are there
phylax:2.4: how can I tell that the register is right | which columns must be equal | how do I spot a mistake in the book | should both stations' books look alike
phylax:3: how do I ask for line clear | what do I send after the train leaves | how do I report an arrival | can I refuse a train | when may I take a token out | whom do I give the token to | what do I check before accepting a train | I have to step out of the office | how do I send a train with a token | the train has arrived, what do I tell the other station | I have no room for the train on offer | when may I give line clear | what is the wording of the departure telegram
phylax:annex: is there an example of a filled register | what colour are the Liiva–Saku tokens | what do the boxes look like
phylax:4: what special cases are there with tokens | which unusual situations does the token instruction cover
phylax:4.1: only three tokens are left | the tokens are piling up at the other end | how do we even out the tokens | can one train carry several tokens back | what if the tokens are about to run out
phylax:4.2: the pusher turns back halfway, what does it get | how many tokens for a banked train | which token goes to the rear engine | how do I write the returning banker in the book | a train has an engine at the back, what about the tokens
phylax:4.3: the pusher goes through to the next station | two engines all the way, does each driver get a token | does a through banker need a warning
phylax:4.4: how do I send out a ballast train | what does a maintenance train need to work on the line | do I need a token to shunt beyond the home signal | a work train goes out and comes back | track workers want to go out with their train
phylax:4.5: can I reuse the token without putting it in the box | the opposing train leaves right away, may it take the same token | what do I ask before handing a token on
phylax:4.6: how do trains cross at an unstaffed halt | what is the exchange plate | who swaps the plates | what does V mean in the book | can two trains meet between the stations
phylax:4.7: can a second train follow into the section | does a trolley need its own token | may I send one after another before the first arrives | may two trains be in the token section at once, one behind the other
phylax:4.8: the train is cancelled after I got line clear | what do I write if a train does not run | which columns stay empty for a cancelled train | how do I record a cancellation
phylax:5: when do we not use tokens | in which cases do trains run on paper | when is a written authority needed
phylax:5.1: what do I do if a token is lost | the token is broken | a token has gone missing, can trains still run | the token is bent and will not fit | how do trains run when a token is damaged
phylax:5.2: a work train meets another at the halt and then returns | tokens or paper for a work train that crosses and comes home
phylax:5.3: one train has to meet two at the halt | can the plates be used for several crossings
phylax:5.4: a train must get past one working at the halt | overtaking at a halt
phylax:5.5: a work train is on a spur and others must run | traffic while a train works on the branch
phylax:5.6: a train is stranded in the section | what authority does the relief engine get | how do I send help to a failed train | an engine failed out on the line
phylax:5.7: the box is empty | I have no tokens left | we ran out of tokens and a train is waiting
phylax:6: how do I suspend token working | how do we resume with tokens | what is the telegram for closing the boxes | how do I fill in the book under written authorities | the token has turned up, how do we return to normal | what is written on the paper authority
phylax:7: the train broke in two | the driver brought in only the front part | what happens to the token when wagons are left in the section | how do we fetch the rest of the train | a coupling parted between the stations
phylax:8: who keeps the tokens clean | the driver dropped the token | the token box is jammed | whom do I tell when the instrument fails | what if the token instrument stops working
phylax:9: who gets the written warning | how does a caution reach the driver | who signs the counterfoil
block:nord-lines: what is each track at Gara de Nord used for | where do trains for Kitila leave from | where do defective wagons go at Nord
block:nord-regions: how is Gara de Nord divided | what are the danger zones | where does region 3 begin
block:nord-departures: which signals does a train pass leaving Gara de Nord | what do the AB semaphores allow
block:nord-arrivals: which signals bring a train into Nord | what is signal line GH | arriving from Filaret
block:german-system: how do the Germans signal big stations | why does Germany need fewer signals
block:level-crossings: how is a road crossing protected | does a level crossing need signals | how is the crossing keeper warned of a train | what is needed where cars cross the line
block:flat-crossings: how do you protect two railways that cross | what signals does a diamond crossing need | how far away are the tram's signals
block:nicolina: what is wrong with the crossing at Iași | why is 300 m too near at Nicolina
block:swing-bridges: how is a movable bridge protected | when may the bridge be swung open
block:tunnels: when does a tunnel need signals | may a train follow another into a tunnel | how long must a tunnel be to get protection | what are the rules for tunnels
block:collisions: what can a train run into on a single track | what kinds of crash are there
block:absolute-working: must the train ahead reach the next station first | what is absolute working | one train at a time between stations
block:permissive-working: can I send several trains without waiting for the first to arrive | what is permissive working
block:interval: how many minutes between two trains going the same way | what is the normal headway | how soon after one train may the next leave | what if a train is catching up with the one in front | how closely may trains follow one another | what gap must I leave behind a train
block:interval-5: when is five minutes enough | can I shorten the gap behind a faster train | how soon can I follow a snowplough
block:interval-3: when may trains go three minutes apart | the station is full and must be emptied
block:interval-2: what is the shortest gap allowed | when are two minutes enough | how close do trains run in Berlin
block:held-train: the express is late, can the waiting freight go on | how much of a head start does a goods train need | may a train put aside leave before the overtaking one comes
block:weather: what changes in fog | what is the gap in bad weather | when are detonators put down | can I send a train in a blizzard | poor visibility or a storm | what do I do when nobody can see far
block:climb: how long do I wait behind a heavy train on a hill | does a steep climb change the interval
block:descent: what interval is needed going downhill | how do I work out a runaway's speed | the brakes fail on a steep slope
block:catch-sidings: what is a catch siding | how are runaway wagons stopped | where is an escape track built
block:interval-signals: which signals keep trains a set time apart | how does the keeper show that the interval has not passed
block:interval-drawbacks: what is wrong with spacing trains by time | why is the time interval unsafe | why is block better than the clock
block:system: how does block working work | how many trains may be in one section | what does the signalman do when a train passes his post | explain the block system | how does the block keep trains apart
block:section-length: how long is a block section | what is the minimum distance between posts | how short can a section be
block:post-siting: where should block posts go | how many posts does a line need | how is the train graph used to place posts
block:normal-stop: why are block signals kept at danger | what are closed sections
block:line-clear: when does a block post ask the next one for the road | how early does the signalman offer the train forward
block:signal-meaning: what does a block signal tell the driver | how far past must the train be before I unblock | what is the 700 m rule
block:absolute: what is absolute block | may a train ever pass a closed block signal | which block does CFR use
block:conditional: what is conditional block | can a train go on after waiting at a red for a while
block:permissive: what is permissive block | may a train enter an occupied section at low speed | which block is used in America
block:pedal: what is the block treadle for | what stops a signalman from unblocking twice | what if he forgets whether the train went by
block:sealed-key: the pedal has failed | why is the key sealed | what happened at Weerde | when may I break the seal
block:pedal-types: what makes a good treadle | what kinds of pedal are there | how does the mercury pedal work
block:crossing-order: which train enters first at a meet | who has priority when two arrive together | how fast may a train run through a station | who talks to the crews before they leave | is there a speed limit in stations
block:moving-crossing: how do I move a meet to another station | the opposing train is delayed, must mine wait | who has to agree to change the crossing place
shunting:1: what kinds of shunting are there | what is the difference between sorting and marshalling | what is class III
shunting:2: what can be used to move wagons | what is best for big groups of wagons | who shunts at wayside stations
shunting:3: how did the Südbahn shunt | where were wagons sorted before there were yards
shunting:4: what is a marshalling yard for | why not sort in the main stations | where are sorting yards built
shunting:5: which yards did the congress look at | name some famous marshalling yards
shunting:6: where should wagons be put in station order | what is geographical marshalling
shunting:7: how does the part on shunting methods begin
shunting:8: what is fly shunting | what is a headshunt for | what slope is best for kicking wagons | can wagons be kicked into the sidings
shunting:9: how are rolling wagons braked | how steep must a neck be for wagons to roll alone | where does the brake shoe go
shunting:10: what is a hump | what height and slope does a hump have | why does a hump need brake shoes | why is there a hill in the yard | how does hump shunting work
shunting:11: what is the drawback of a hump | does a hump need an engine of its own
shunting:12: how steep is the neck at Milan | what is a net gradient | what slopes does the French Nord use
shunting:13: how do you pull wagons out of dead-end sidings | why have special exit tracks
shunting:14: how much time does gravity save | is a hump better than a continuous slope
shunting:15: when is gravity shunting worth the money | how many wagons a day justify a hump | what are the advantages of gravity
shunting:16: how do gridirons work | how many sidings does a gridiron need | how are wagons put in order without an engine
shunting:17: why does Edge Hill have the full layout
shunting:18: how is Shildon laid out | why does Shildon have two yards
shunting:19: how steep is Edge Hill | what is the drag chain | what slope does a gravity yard need
shunting:20: what is good about a one-way yard | do wagons ever go backwards at Shildon
shunting:21: who sorted wagons with horses | how did the Midland move its wagons
shunting:22: how does Toton differ from Chaddesden | why is Chaddesden all on one side
shunting:23: how are empties sorted at Toton
shunting:24: how many horses worked at Chaddesden | what was the number of horses in the yards
shunting:25: where else were horses used | did German stations shunt with horses
shunting:26: what is a turntable for | can turntables be used for sorting
shunting:27: are turntables better than engines | what do the Belgians think of turntables
shunting:28: can a spare engine do the shunting | why are standby locos cheap to use
shunting:29: are horses cheaper than men | when are capstans better than horses | is pushing wagons by hand worth it
shunting:30: what is a traverser | traverser or turntable | may a traverser have a pit
shunting:31: when does a steam traverser pay | how does a steam traverser work
shunting:32: where are water-powered traversers used | what moves the traversers at Saint-Lazare
shunting:33: what is a capstan | what powers the capstans | was electricity used to move wagons
shunting:34: what is a steam winch | how does a winch differ from a capstan
shunting:35: what is the handling engine | has the handling engine a future
shunting:36: how is coal shipped at Tyne Dock | what are the staithes and spouts
shunting:37: which method suits which class of shunting | what does the report conclude
