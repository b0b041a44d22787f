for: [yard]
words:
  down: mäest alla
  wagon: vagun~, vaguni~
  roll: veereta~, veere~, suuna~, sorteeri~, veeregu
  departure-line: ärasaatetee~, väljumistee~, lähtetee~
