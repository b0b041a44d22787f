# The numbers are those of the sample register in annex 2. Distances and the running time are reconstructed.
working: phylax
id: liiva-saku
name: Liiva–Saku
type: B
colour: yellow
tokens: 15
firstToken: 1
odd: { id: liiva, name: Liiva, aliases: [Liivale, Liivalt, Liivast], emptyShows: 31 }
even: { id: saku, name: Saku, aliases: [Sakku, Sakust, Sakusse], emptyShows: 16 }
halt: { name: Männiku, km: 4 }
km: 11
runningMinutes: 25
control: 21
