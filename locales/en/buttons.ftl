## Moving the clock on to one's next step

command-next = next
    .about = Move the clock on until you have something to do
next-yours = The clock stays at { $time }: you have something to do first. To let time pass anyway, use { $command }.
next-theirs = The clock stays at { $time }: { $person } has something to do first. To let time pass anyway, use { $command }.
