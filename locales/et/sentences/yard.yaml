for: [yard]
words:
  wagon: vagun~, vaguni~
  roll: veereta~, veere~, suuna~, sorteeri~
  departure-line: ärasaatetee~, väljumistee~, lähtetee~
