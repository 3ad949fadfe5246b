import { expectTypeOf } from 'expect-type';
import { type Check, getIf, type Path, type ValidPath } from 'surepath';
import { selector } from 'surepath/compile';
import { data } from '../support/sample-data.js';

declare const raw: unknown;
declare const flag: boolean;
type Mode = 'dark' | 'light';
declare function isText(value: unknown): value is string;
declare function isNumber(value: unknown): value is number;
declare function isMode(value: string): value is Mode;

expectTypeOf(getIf(raw, 'a.b', isText)).toEqualTypeOf<string | undefined>();
expectTypeOf(getIf(raw, 'a.b', isText, 'Failed')).toEqualTypeOf<string>();
expectTypeOf(getIf(raw, ['a', 0], isText, null)).toEqualTypeOf<string | null>();
expectTypeOf(getIf(JSON.parse('1'), 'a', isText, 'Failed')).toEqualTypeOf<string>();
expectTypeOf(getIf(raw, 'a', (value): value is Mode => !value, 'dark')).toEqualTypeOf<Mode>();
expectTypeOf(getIf(raw, 'a', flag ? isText : isNumber, 0)).toEqualTypeOf<string | number>();
expectTypeOf(getIf(data, 'users[0].name', isMode, 'auto')).toEqualTypeOf<Mode | 'auto'>();
expectTypeOf(getIf(raw, 'a', selector({ id: { path: 'id', check: isNumber } }))).toEqualTypeOf<
  { id: number } | undefined
>();

// @ts-expect-error a typo
getIf(data, 'users[0].nmae', isText);
// @ts-expect-error a typo
getIf(data, ['users', 0, 'nmae'], isText, '');
// @ts-expect-error no check
getIf(raw, 'a');
// @ts-expect-error a fallback is no check
getIf(raw, 'a', 'Failed');
// @ts-expect-error nor is a number
getIf(raw, 'a', data.limits.cpu);
// @ts-expect-error the check is required
getIf(raw, 'a', flag ? isText : undefined);
// @ts-expect-error this guard takes only strings
getIf(raw, 'a', isMode);
// @ts-expect-error it may miss
export const text: string = getIf(raw, 'a', isText);

export const saved = <Value>(path: Path, check: Check<Value>, fallback: Value): Value =>
  getIf(raw, path, check, fallback);
export const textAt = <T, const P extends Path>(obj: T, path: ValidPath<T, P>): string =>
  getIf(obj, path, isText, '');
export const narrower: (obj: unknown, path: string, check: Check<string>) => string | undefined =
  getIf;

type Settings = { theme: Mode; size: number };
declare const defaults: Settings;
export const setting = <Key extends keyof Settings>(
  key: Key,
  check: Check<Settings[Key]>,
): Settings[Key] => getIf(raw, [key], check, defaults[key]);

type Saved = { version: 1 | 2; modes: Mode[] };
declare const isSaved: Check<Saved>;
expectTypeOf(getIf(raw, 'a', isSaved, { version: 1, modes: ['dark'] })).toEqualTypeOf<Saved>();

export const seen: Set<string> = getIf(raw, 'a', raw as Check<Set<string>>, new Set());
expectTypeOf(getIf(raw, 'a', isText, JSON.parse('1'))).toEqualTypeOf<string>();

declare function useState<State>(first: State): [State, (next: State) => void];
export function useSaved<Value>(check: Check<Value>, fallback: Value) {
  useState(getIf(raw, 'a', check, null))[1](null);
  // @ts-expect-error with a generic fallback, the type of the state must be written
  useState(getIf(raw, 'a', check, fallback))[1](fallback);
  useState<Value>(getIf(raw, 'a', check, fallback))[1](fallback);
}
