### Blokkposti ja semaforiliini kohustused.

block-owed-cover = signaali { $signal } sulgemine
block-owed-free = piirkonna vabastamine rongi { $train } järel
block-owed-answer = vastus rongi { $train } kohta
block-brief-cover = Signaal suletakse iga rongi järel { $minutes } minuti jooksul.
block-brief-free = Tagumine piirkond vabastatakse { $minutes } minuti jooksul pärast seda, kui see on lubatud.
block-brief-answer = Igale päringule vastatakse { $minutes } minuti jooksul. Põhjuseta keeldumine loetakse rongi kinnipidamiseks.
