station-booking-starts-here = Rong { $train }: alustab siit ja väljub { NAME($to, form: "genitive") } poole { $departs }
station-is-in-sidings = { $booking }. Koosseis on veel seisuteel.
station-train-brought-out = Rongi { $train } koosseis on toodud { $line } teele.
station-train-formed = Rongi { $stock } koosseis { $line } teel on nüüd rong { $train }.
