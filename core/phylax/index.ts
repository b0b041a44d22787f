// Phylax token working on a single line (Tallinn, 1932).
export type { Action } from "./actions.js";
export { type Token, tokenAt } from "./box.js";
export type { Event } from "./events.js";
export { type Form, type FormId, fillForm, TELEGRAM_FORMS } from "./forms.js";
export { prove } from "./proof.js";
export { openSection, type Phylax } from "./railway.js";
export { type Cell, type PageRow, registerOf } from "./register/page.js";
export type { Section, Side } from "./section.js";
export type { State } from "./state.js";
