// The errors that path strings and JSON Pointers share.
import { quote } from './format.js';

const MAX_LENGTH = 65_536;

export function throwIfTooLong(text: string): void {
  if (text.length > MAX_LENGTH) throw new RangeError(`Path is over ${MAX_LENGTH} characters`);
}

export function throwMalformed(text: string, expected: string, position: number): never {
  const path = quote(text.slice(0, 99));
  throw new SyntaxError(`Path ${path}: expected ${expected} at position ${position}`);
}
