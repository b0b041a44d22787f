# Annex 1 gives the type and the colour. The numbers, the distance and the running time are reconstructed.
working: phylax
id: tallinn-liiva
name: Tallinn-Väike–Liiva
type: A
colour: red
tokens: 15
firstToken: 41
odd:
  id: tallinn
  name: Tallinn-Väike
  aliases: [Tallinn, Tallinna, Tallinnast, Tallinn Väike, Väike, Tallinn-Väikese]
  emptyShows: 71
even: { id: liiva, name: Liiva, aliases: [Liivale, Liivalt, Liivast], emptyShows: 56 }
km: 4
runningMinutes: 10
control: 63
reconstructed: true
