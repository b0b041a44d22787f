## Moving the clock on to one's next step

command-next = järgmine
    .about = Keri kella edasi, kuni sul on midagi teha
next-yours = Kell on endiselt { $time }: enne on sul midagi teha. Kui tahad siiski aega edasi kerida, kasuta käsku { $command }.
next-theirs = Kell on endiselt { $time }: enne peab tegutsema { $person }. Kui tahad siiski aega edasi kerida, kasuta käsku { $command }.
