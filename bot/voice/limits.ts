export const MAX_SECONDS = 60;
export const MAX_MEGABYTES = 5;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** Voice messages that may be in hand at once, and how many of them may be one person's. */
export const MAX_QUEUED = 16;
export const MAX_QUEUED_EACH = 3;

/** A longer reply is spoken only up to here; its text is always whole. */
export const MAX_SPOKEN_CHARACTERS = 600;
