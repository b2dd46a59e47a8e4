import { type Fault, InputError } from "../../src/index.ts";

export function faultsThrownBy(action: () => unknown): Fault[] {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  throw new Error("The input was accepted");
}
