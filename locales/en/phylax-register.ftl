### The register of train telegrams.

## Column titles

phylax-column-1 = Odd train
phylax-column-2 = Even train
phylax-column-3 = Asked at
phylax-column-4 = Asker's control number
phylax-column-5 = Granted at
phylax-column-6 = Granter's control number
phylax-column-7 = Remarks
phylax-column-8 = Token issued
phylax-column-9 = Departure
phylax-column-10 = Token received
phylax-column-11 = Arrival
phylax-column-12 = Neighbour's operator
