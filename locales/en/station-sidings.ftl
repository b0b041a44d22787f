station-booking-starts-here = Train { $train }: starts here, to { $to } { $departs }
station-is-in-sidings = { $booking }. Its stock is still in the sidings.
station-train-brought-out = Train { $train } has been brought out of the sidings onto line { $line }.
station-train-formed = The stock of train { $stock }, on line { $line }, now forms train { $train }.
