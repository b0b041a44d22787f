### What a block post or a line of semaphores owes.

block-owed-cover = putting signal { $signal } to stop
block-owed-free = freeing the section behind train { $train }
block-owed-answer = the answer about train { $train }
block-brief-cover = The signal goes to stop behind each train, within { $minutes } min.
block-brief-free = The section behind is freed once it may be, within { $minutes } min.
block-brief-answer = Every request is answered within { $minutes } min. A refusal without cause counts as delay.
