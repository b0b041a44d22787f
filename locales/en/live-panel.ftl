### The panel that is pinned in a room and follows its drill.

live-panel-param = showing
    .ask = Pin a panel that follows the drill, or take it down?
live-panel-choice-live = live
    .also = pin, pinned, on
live-panel-choice-off = off
    .also = unpin
live-panel-button = Pin it live
live-panel-on = I am pinning a panel that follows this room's drill, a few seconds behind it. { $command } takes it down.
live-panel-off = No panel is kept up to date here now. { $command } pins a new one.
live-panel-not-here = A panel can be pinned only on Discord and Telegram. Here, { $command } draws it as it stands.
live-panel-not-pinned = I may not pin messages here, but the panel above will still be kept up to date. Pin it yourself, or ask an admin to let me pin messages and then send { $command }.
live-panel-no-pictures = I may not send pictures here, so there is no live panel. Ask an admin to allow them, then send { $command }.
