### Phylax: checking and building telegrams. Their prescribed wording is not translated.

## A wrong telegram

phylax-quoted = “{ $text }”
phylax-slot-train = the train's number
phylax-slot-station = the station
phylax-slot-token = the token's number
phylax-slot-time = the time
phylax-slot-serial = the telegram's serial number
phylax-slot-control = your control number
phylax-slot-km = the kilometre
phylax-slot-signature = the signature
phylax-telegram-wrong-word = After “{ $after }” comes { $wanted }, not “{ $found }”.
phylax-telegram-opens-wrong = The telegram opens with { $wanted }, not “{ $found }”.
phylax-telegram-stops-short = The telegram stops after “{ $after }”, where { $wanted } should follow.
phylax-telegram-runs-on = The telegram ends after “{ $after }”; “{ $found }” does not belong in it.
phylax-telegram-wrong-value = One value is wrong: { $slot } is { $right }, not { $found }.
phylax-telegram-wrong-control = Your box does not show control number { $found }.
phylax-telegram-form = The right form: { $form }
phylax-telegram-none-owed = You owe no telegram now. Send each one when what it reports has happened.
phylax-not-a-telegram = That is none of the prescribed telegrams.
    .next = They are in Estonian, for example: { $form }

## A telegram that is not due

phylax-untimely-departure = No train has left your station with a token and is still unreported.
phylax-untimely-arrival = No train has arrived complete at your station with a token and is still unreported.
phylax-untimely-written-departure = No train has left your station on a written authority and is still unreported.
phylax-untimely-written-arrival = No train has arrived at your station on a written authority and is still unreported.
phylax-untimely-hand-on = This is asked while a token train is still on its way to you and one of yours waits for it.
phylax-untimely-suspend = Token working is already suspended, or is being suspended.
phylax-untimely-suspend-reply = The neighbour has sent no suspension for you to answer.
phylax-untimely-resume = Tokens are not suspended, or their return has already been proposed.
phylax-untimely-resume-reply = The neighbour has not proposed going back to tokens.
phylax-untimely-divided = No divided train at your station awaits this telegram.
phylax-untimely-restored = Tokens are not suspended for a divided or stalled train.

## Buttons

phylax-forms-like-departure = Departure or arrival
phylax-forms-leaving = Has left
phylax-forms-like-suspend = Suspend or resume (§6, §7)
phylax-form-departure = With a token
phylax-form-arrival = Arrived with a token
phylax-form-written-departure = On a written authority
phylax-form-written-arrival = Arrived on a written authority
phylax-form-hand-on = Hand a token straight on (§4.5)
phylax-form-suspend = Suspend tokens
phylax-form-suspend-reply = Answer a suspension
phylax-form-resume = Resume tokens
phylax-form-resume-reply = Answer a resumption
phylax-form-divided = A divided train (§7)
phylax-form-restored = The token is in the box (§7)
