// Callers that version 1.1 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import { type Check, getIf, type Path, type ValidPath } from 'surepath';
import { selector } from 'surepath/compile';

type Mode = 'dark' | 'light';
const isText = (value: unknown): value is string => typeof value === 'string';
const isMode = (value: string): value is Mode => value === 'dark' || value === 'light';

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// A hit, a miss and a refusal, with and without a fallback.
const json: unknown = { user: { name: 'ada', age: 36 } };
gives<string | undefined>(getIf(json, 'user.name', isText), 'ada');
gives<string | undefined>(getIf(json, ['user', 'age'], isText), undefined);
gives<string>(getIf(json, 'user.nick', isText, 'nobody'), 'nobody');
gives<string | null>(getIf(json, 'user.age', isText, null), null);
gives<{ name: unknown } | undefined>(getIf(json, 'user', selector({ name: 'name' })), {
  name: 'ada',
});
throws(() => getIf(json, String('user..name'), isText), SyntaxError);

// On typed data, a guard may take the value's own type.
const saved = { theme: 'blue' };
gives<Mode>(getIf(saved, 'theme', isMode, 'dark'), 'dark');

// Wrappers over the path, the check and the fallback.
export const textAt = <const P extends Path>(path: ValidPath<typeof saved, P>) =>
  getIf(saved, path, isText, '');
export const nameOr = <Output>(check: Check<Output>, fallback: Output): Output =>
  getIf(json, 'user.name', check, fallback);
gives<string>(textAt('theme'), 'blue');
gives<string>(nameOr(isText, ''), 'ada');
