station-booking-starts-here = Trenul { $train }: se formează în stație și pleacă spre { $to } la { $departs }
station-is-in-sidings = { $booking }. Garnitura este încă pe liniile de garare.
station-train-brought-out = Garnitura trenului { $train } a fost trasă la linia { $line }.
station-train-formed = Garnitura trenului { $stock }, de pe linia { $line }, formează acum trenul { $train }.
