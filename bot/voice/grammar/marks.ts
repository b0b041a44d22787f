// The names of the grammar's own marks. Any other mark is a piece of the argument that it is named after.

export const VERB = "#verb";
/** Opens an argument. */
export const ARGUMENT = "#argument";
/** The argument was free speech, which the offline recogniser has no words for. */
export const DICTATED = "#dictated";
/** `yes` or `no`. */
export const ANSWER = "#answer";
/** A value alone, in answer to a question. It gives the name of the argument. */
export const VALUE = "#value";
