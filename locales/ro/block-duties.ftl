### Îndatoririle unui post de bloc sau ale unei linii de semafoare.

block-owed-cover = punerea semnalului { $signal } pe oprire
block-owed-free = deblocarea secțiunii din urma trenului { $train }
block-owed-answer = răspunsul pentru trenul { $train }
block-brief-cover = Semnalul se pune pe oprire în urma fiecărui tren, în cel mult { $minutes } min.
block-brief-free = Secțiunea din urmă se deblochează de îndată ce este permis, în cel mult { $minutes } min.
block-brief-answer = Cererea care nu poate fi aprobată se refuză în cel mult { $minutes } min. Refuzul fără motiv se socotește întârziere.
block-owed-permissive = calea liberă și semnalul la { $post }
block-brief-permissive = La blocul permisiv, calea liberă se cere ori se dă și semnalul se deschide în cel mult { $minutes } min, ca niciun tren să nu meargă încet fără motiv.
