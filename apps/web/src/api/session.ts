import { useSyncExternalStore } from "react";
import { readStored, writeStored, type Lifetime } from "../storage.ts";

export interface Session {
  token: string | undefined;
  /** The API has asked for a token, and has not yet accepted one. */
  locked: boolean;
}

let session: Session = { token: readStored("tab", "token") ?? readStored("device", "token"), locked: false };
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function change(next: Session, keptFor?: Lifetime): void {
  for (const lifetime of ["tab", "device"] as const) {
    writeStored(lifetime, "token", lifetime === keptFor ? next.token : undefined);
  }
  session = next;
  for (const listener of listeners) listener();
}

export const currentToken = (): string | undefined => session.token;
export const signIn = (token: string, keptFor: Lifetime): void => change({ token, locked: false }, keptFor);
export const signOut = (): void => change({ token: undefined, locked: true });
export const useSession = (): Session => useSyncExternalStore(subscribe, () => session);
