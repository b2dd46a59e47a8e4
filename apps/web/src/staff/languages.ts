import type { Catalogue, Language } from "@leaveplan/messages";
import { Wording } from "@leaveplan/messages/wording";

const byFolder = <Value>(files: Record<string, Value>): Record<string, Value> =>
  Object.fromEntries(Object.entries(files).map(([path, value]) => [path.split("/").at(-2), value]));

const TEXTS = byFolder(import.meta.glob<object>("../../../../packages/messages/src/*/staff.ts"));
const GRAMMARS = byFolder(import.meta.glob<Catalogue>("../../../../packages/messages/src/*/grammar.ts"));

export const STAFF_LANGUAGES = Object.keys(TEXTS) as Language[];
export const MODEL_TRANSLATED: Language[] = ["de", "fr", "es"];

/** In that language, as it would head a list. */
export function nameOfLanguage(language: string): string {
  const name = new Intl.DisplayNames([language], { type: "language" }).of(language)!;
  return name[0].toUpperCase() + name.slice(1);
}

const wordings = new Map<string, Promise<Wording>>();

export function staffWording(language: string): Promise<Wording> {
  const load = async (): Promise<Wording> =>
    new Wording(Object.assign({}, ...(await Promise.all([TEXTS[language](), GRAMMARS[language]()]))));
  return wordings.get(language) ?? wordings.set(language, load()).get(language)!;
}

export function browserLanguage(): Language | undefined {
  return navigator.languages.map((tag) => STAFF_LANGUAGES.find((language) => tag.startsWith(language))).find(Boolean);
}
