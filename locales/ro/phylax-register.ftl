### The register of train telegrams.

## Column titles

phylax-column-1 = Tren impar
phylax-column-2 = Tren par
phylax-column-3 = Ora cererii
phylax-column-4 = Nr. de control la cerere
phylax-column-5 = Ora acordării
phylax-column-6 = Nr. de control la acordare
phylax-column-7 = Observații
phylax-column-8 = Jeton înmânat
phylax-column-9 = Ora plecării
phylax-column-10 = Jeton primit
phylax-column-11 = Ora sosirii
phylax-column-12 = Impiegatul vecin
