import { applyCheck, requireCheck } from '../check/check.js';
import type { Check } from '../check/check.types.js';
import { errorAt } from '../miss/explain.js';
import type { PathError } from '../miss/path-error.js';
import { keyText, quote } from '../path/format.js';
import { keysOf } from '../path/path.js';
import type { Or, Present } from '../resolver/present.types.js';
import { isPresent, walk } from '../resolver/walk.js';
import type { Get } from './get.js';
import type { AnyFields, ValidFields } from './select.types.js';

// These three are local, so that a user's own declarations spell them out.

/** `FieldValue<{ a?: 1 }, { path: 'a'; fallback: 0 }>` is `0 | 1`. */
type FieldValue<T, Field> = Field extends { readonly path: infer P }
  ? Or<Checked<Get<T, P>, Option<Field, 'check', undefined>>, Option<Field, 'fallback', never>>
  : Present<Get<T, Field>>;

/** `Option<{ a: 1 }, 'b', 0>` is `0`. */
type Option<Field, Key, Absent> = Key extends keyof Field ? Field[Key] : Absent;

/** The check's output, if there is a check. `object` admits a guard with a narrower parameter. */
type Checked<Value, Given> = Given extends undefined
  ? Value
  : Given extends Check<infer Output> | object
    ? Output
    : never;

const MAX_LINES = 20;

interface Field {
  name: PropertyKey;
  keys: readonly PropertyKey[];
  check: Check<unknown> | undefined;
  hasFallback: boolean;
  fallback: unknown;
}

function isPath(value: unknown): boolean {
  return typeof value === 'string' || Array.isArray(value);
}

function toField(name: PropertyKey, given: unknown): Field {
  // No prototype, so that only the field's own keys count.
  const options = Object.assign(Object.create(null), isPath(given) ? { path: given } : given);
  const { path, check, fallback, ...others } = options;
  const place = `in the field ${quote(keyText(name))}`;
  if (!isPath(path)) throw new TypeError(`Expected a path ${place}`);
  if (Object.keys(others).length > 0) {
    throw new TypeError(`Expected only path, check and fallback ${place}`);
  }
  return {
    name,
    keys: keysOf(path),
    check: check === undefined ? undefined : requireCheck(check, place),
    hasFallback: 'fallback' in options,
    fallback,
  };
}

function toFields(fields: unknown): Field[] {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    throw new TypeError('Fields must be an object');
  }
  const own: Record<PropertyKey, unknown> = { ...fields };
  return Reflect.ownKeys(own).map((name) => toField(name, own[name]));
}

function summary(errors: PathError[]): string {
  const lines = errors.slice(0, MAX_LINES).map((error) => error.message);
  if (errors.length > MAX_LINES) lines.push(`and ${errors.length - MAX_LINES} more`);
  return lines.join('\n');
}

/**
 * Reads many paths into one typed object. A field is a path, or `{ path, check?, fallback? }`.
 *
 * @throws {AggregateError} with a `PathError` for each field that is refused, or misses and has no fallback
 * @example
 * const config: { db: { host: string; port?: number } } = { db: { host: 'eu' } };
 * select(config, { host: 'db.host', port: { path: 'db.port', fallback: 80 } }); // => { host: 'eu', port: 80 }
 */
export function select<T, const Fields extends AnyFields<Fields>>(
  obj: T,
  fields: ValidFields<T, Fields>,
): { -readonly [Name in keyof Fields]: FieldValue<T, Fields[Name]> };
export function select(obj: unknown, fields: unknown): object {
  const errors: PathError[] = [];
  const entries = toFields(fields).map(({ name, keys, check, hasFallback, fallback }) => {
    const stop = applyCheck(check, walk(obj, keys));
    if (isPresent(stop.found)) return [name, stop.found];
    if (stop.issues || !hasFallback) errors.push(errorAt(stop));
    return [name, fallback];
  });
  if (errors.length > 0) throw new AggregateError(errors, summary(errors));
  // Unlike an assignment, this makes `__proto__` an own key.
  return Object.fromEntries(entries);
}
