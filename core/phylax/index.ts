// Phylax token working on a single line (Tallinn, 1932).

export { type Token, tokenAt } from "./apparatus/box.js";
export type { Section, Side } from "./layout/section.js";
export { prove } from "./proof/proof.js";
export { openSection, type Phylax } from "./railway.js";
export { type Cell, type PageRow, registerOf } from "./register/page.js";
export type { Action } from "./state/actions.js";
export type { Event } from "./state/events.js";
export type { State } from "./state/state.js";
export { type Form, type FormId, fillForm, TELEGRAM_FORMS } from "./telegrams/forms.js";
