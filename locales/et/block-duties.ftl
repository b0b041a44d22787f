### Blokkposti ja semaforiliini kohustused.

block-owed-cover = signaali { $signal } sulgemine
block-owed-free = piirkonna vabastamine rongi { $train } järel
block-owed-answer = vastus rongi { $train } kohta
block-brief-cover = Signaal suletakse iga rongi järel { $minutes } minuti jooksul.
block-brief-free = Tagumine piirkond vabastatakse { $minutes } minuti jooksul pärast seda, kui see on lubatud.
block-brief-answer = Päringule, mida ei saa lubada, vastatakse keeldumisega { $minutes } minuti jooksul. Põhjuseta keeldumine loetakse rongi kinnipidamiseks.
block-owed-permissive = teeluba ja signaal postis { $post }
block-brief-permissive = Lubava blokeeringu korral küsitakse või antakse teeluba ja avatakse signaal { $minutes } minuti jooksul, et ükski rong ei sõidaks asjata aeglaselt.
