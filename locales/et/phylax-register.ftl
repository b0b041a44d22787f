### The register of train telegrams.

## Column titles

phylax-column-1 = Paaritu rong
phylax-column-2 = Paaris rong
phylax-column-3 = Küsimise aeg
phylax-column-4 = Küsija kontrollarv
phylax-column-5 = Andmise aeg
phylax-column-6 = Andja kontrollarv
phylax-column-7 = Märkused
phylax-column-8 = Antud plaatsau
phylax-column-9 = Väljumise aeg
phylax-column-10 = Saadud plaatsau
phylax-column-11 = Saabumise aeg
phylax-column-12 = Naaberjaama korraldaja
