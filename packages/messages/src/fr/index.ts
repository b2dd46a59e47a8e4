// Model-translated.
export { grammar } from "./grammar.ts";
export { staff } from "./staff.ts";
export { mail } from "./mail.ts";
