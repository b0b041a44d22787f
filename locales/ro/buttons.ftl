## Moving the clock on to one's next step

command-next = avansează
    .about = Dă ceasul înainte până când ai ceva de făcut
next-yours = Ceasul rămâne la { $time }: mai întâi ai ceva de făcut. Dacă vrei totuși să treacă timpul, folosește { $command }.
next-theirs = Ceasul rămâne la { $time }: mai întâi { $person } are ceva de făcut. Dacă vrei totuși să treacă timpul, folosește { $command }.
