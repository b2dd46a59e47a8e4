import { createContext, use, useEffect, useMemo, type ReactNode } from "react";
import { useStoredState } from "../storage.ts";
import { LANGUAGES, wordingFor, type Language, type Wording } from "./wording.ts";

type ChosenWording = Wording & { choose(language: Language): void };

const WordingContext = createContext<ChosenWording | null>(null);

function browserLanguage(): Language {
  const spoken = navigator.languages.map((tag) => LANGUAGES.find((language) => tag.startsWith(language)));
  return spoken.find(Boolean) ?? "en";
}

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const [language, choose] = useStoredState("device", "language", browserLanguage);
  const wording = useMemo(() => ({ ...wordingFor(language), choose }), [language, choose]);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  return <WordingContext value={wording}>{children}</WordingContext>;
}

export function useWording(): ChosenWording {
  return use(WordingContext)!;
}
