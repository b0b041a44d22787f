### Phylax: hints.

## Why a step is right

phylax-why-ask = Train { $train } leaves at { $time }. Look at your box, then ask for line clear and say your control number.
phylax-why-ask-plain = Train { $train } leaves at { $time }. Ask for line clear; no control number is said this time.
phylax-why-grant = Look at your box. Equal numbers mean that every token is home, so grant line clear for train { $train } with your own number.
phylax-why-grant-following = Train { $train } follows another, so the numbers differ by the tokens that are out ahead of it (reconstructed). Grant with your own number.
phylax-why-grant-plain = Nothing stands in the way of train { $train }. Grant line clear; no control number is said this time.
phylax-why-refuse-numbers = The number said for train { $train } does not fit your box. Until the numbers agree, the section counts as occupied.
phylax-why-refuse-occupied = The section cannot be given to train { $train } now. Refuse, and say why.
phylax-why-query = The neighbour's telegram about train { $train } is wrong. Refuse it, so that it is sent again.
phylax-why-withdraw-3 = Train { $train } has line clear, so you may draw the top token.
phylax-why-withdraw-4-1 = The neighbour is short of tokens. Draw them one by one until you have { $count } for train { $train }.
phylax-why-withdraw-4-2 = The banker of train { $train } comes back alone, so it needs a token of its own. Draw the next one.
phylax-why-withdraw-4-3 = Each driver of train { $train } gets a token. Draw the next one for the banker.
phylax-why-withdraw-4-6 = Both crossing trains have line clear. Draw the exchange plate for train { $train }.
phylax-why-warning = Train { $train } must have a written warning, signed for, before it gets its authority.
phylax-why-give = Train { $train } may not leave with empty hands. Give it what you hold for it.
phylax-why-give-paper = Tokens are suspended, so train { $train } leaves with a written authority.
phylax-why-insert = You hold { $tokens }. The section is free only once everything is back in the box.
phylax-why-write = Entries are made at once. Train { $train } needs these columns: { $columns }.
phylax-why-lock = Lock the box and keep the key before you leave the office.
phylax-why-unlock = You need the box, and it is locked.
phylax-why-spare-key = The key is lost. The stationmaster keeps the spare.
phylax-why-telegram = { $why } The form:
    { $form }
phylax-why-our-telegram = { $why } The form (reconstructed):
    { $form }
phylax-why-departure = Train { $train } has left. Tell the neighbour at once, with the time when it moved.
phylax-why-arrival = Report to the neighbour that train { $train }, or its banker, is in, with the time when it arrived.
phylax-why-hand-on = Train { $train } leaves just after { $other } arrives. Ask now to send it with that train's token.
phylax-why-suspend = Tokens cannot be used: { $cause }. Suspend them. Where there has been no train, write 0.
phylax-why-suspend-reply = The neighbour is suspending tokens. Check their trains against your register and answer. Where there has been no train, write 0.
phylax-why-resume = The section is free, and nothing now bars tokens. Propose going back to them. Where there has been no train, write 0.
phylax-why-resume-reply = The neighbour proposes going back to tokens, and the section is free. Answer. Where there has been no train, write 0.
phylax-why-divided = Part of a train is left in the section. The driver gives up the token only against a copy of this telegram.
phylax-why-restored = The section is clear, and the token is back in the box. Tell the neighbour.
