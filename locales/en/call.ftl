### Drills in a voice channel.

command-call = call
    .about = Bring the bot into your Discord voice channel, to work the drill hands-free
call-param-action = action
    .ask = Agree to be heard, decline, or end the call?
call-action-agree = agree
call-action-decline = decline
call-action-end = end
call-button-agree = Hear me
call-button-decline = Stop hearing me
call-button-end = End the call

## Written

call-joining = I am joining { $channel }, and will be listening there.
call-under-way = I am listening in { $channel }.
call-terms = I hear only people who hold a post and have agreed with { $agree }. I keep no audio. What you say to me goes to this bot's speech recogniser, and is written here. { $decline } stops me hearing you, and { $end } ends the call.
call-how = Start with “Semafor, …” or the name of a post that the computer works. A telegram, and a yes or no to my question, need no name. I leave all other talk alone.
call-heard = I am hearing: { $people }.
call-agreed = { $name } has agreed to be heard in { $channel } until this call ends. To take it back: { $decline }
call-needs-post = I will hear you once you hold a post: { $command }
call-declined = I am not hearing { $name }.
call-ended = The call is over, and I have left { $channel }.
call-said = { $name }, in the call:
call-left-drill = The drill is over, so I have left { $channel }. For the next one: { $command }
call-left-empty = Everyone has left { $channel }, and so have I. To bring me back: { $command }
call-left-removed = I was taken out of { $channel }, so the call is over. To bring me back: { $command }
call-left-unreachable = I could not get through to { $channel }. The drill goes on here in text. Try { $command } again; if it keeps failing, whoever runs the bot will find the cause in its log.
call-left-stopping = The bot is stopping, so I have left { $channel }. When it is back: { $command }

## Refusals

call-not-here = A call works only in a Discord server that has the bot. Here you can send voice messages.
call-switched-off = Whoever runs the bot has switched calls off. You can send voice messages.
call-none = There is no call for this drill. Join a voice channel, then send { $command }
call-not-yours = Only someone in the drill, or an admin, can start or end its call. Take a post first: { $command }
call-join-first = Join a voice channel of this server first, then ask again.
call-no-stage = I cannot work on a stage. Move to an ordinary voice channel, then ask again.
call-lacks = I lack these permissions in { $channel }: { $missing }. Ask an admin to give them to me, or use another channel.
call-full = { $channel } is full. Make room for me, or use another channel.
call-server-busy = I am already in { $channel } for another drill, and Discord lets me sit in only one channel of a server. That drill's players can free me with { $command }
call-all-busy = All my lines are busy (the limit is { $limit }). Try again later; voice messages and text still work.

## Spoken

call-listening = Semafor is listening, but only to those who have agreed in the text channel.
call-hearing-you = { $name }, I can hear you.
call-go-ahead = Go ahead.
call-say-again = I did not catch that. Say again.
call-busy = I am behind, and missed that. Wait a moment.
call-too-long = That was too long. Give one order at a time.
call-in-text = My answer is in the text channel.
call-confirm-in-text = Check what I heard in the text channel, then say yes or no.
call-secret-in-text = That is for your eyes only. Press the button in the text channel.
call-farewell = The drill is over. The rest is in the text channel.

## Listened for

call-bot-name = semaphore, semafor
call-hello = hello, hey
# Around the caller's own post: "Saku, this is Liiva", "Saku, Liiva here".
call-caller-before = this is
call-caller-after = here, speaking, calling
# Words that sound like an address and are none.
call-near-names = seven four, some more, same for

## semafor doctor

call-check-ready = Calls: the voice library loads, with Discord's encryption. Limit of calls at once: { $limit }. They need outgoing UDP, and pass through no proxy.
call-check-off = Calls are switched off by SEMAFOR_CALLS=0.
call-check-no-library = Calls will not work, since the voice library does not load: { $reason }. Run npm install again, without --omit=optional.
call-check-lacks = For calls in { $server } the bot also needs: { $missing }. Open the invite link again, or allow them in one voice channel.
