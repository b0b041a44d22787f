### What a block post or a line of semaphores owes.

block-owed-cover = putting signal { $signal } to stop
block-owed-free = freeing the section behind train { $train }
block-owed-answer = the answer about train { $train }
block-brief-cover = The signal goes to stop behind each train, within { $minutes } min.
block-brief-free = The section behind is freed once it may be, within { $minutes } min.
block-brief-answer = A request that cannot be granted is refused within { $minutes } min. A refusal without cause counts as delay.
block-owed-permissive = line clear and the signal at { $post }
block-brief-permissive = Under permissive block, line clear is asked or given and the signal cleared within { $minutes } min, so that no train runs at sight without need.
