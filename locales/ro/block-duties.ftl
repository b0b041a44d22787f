### Îndatoririle unui post de bloc sau ale unei linii de semafoare.

block-owed-cover = punerea semnalului { $signal } pe oprire
block-owed-free = deblocarea secțiunii din urma trenului { $train }
block-owed-answer = răspunsul pentru trenul { $train }
block-brief-cover = Semnalul se pune pe oprire în urma fiecărui tren, în cel mult { $minutes } min.
block-brief-free = Secțiunea din urmă se deblochează de îndată ce este permis, în cel mult { $minutes } min.
block-brief-answer = La orice cerere se răspunde în cel mult { $minutes } min. Refuzul fără motiv se socotește întârziere.
