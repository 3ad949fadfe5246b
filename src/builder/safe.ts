// The builder at run time. Its public type is in safe.types.ts.
import { explain, type Lookup, valueOrThrow } from '../miss/explain.js';
import { pathName } from '../miss/message.js';
import { follow, keysAlong, start, type Trail } from '../miss/trail.js';
import { toKey } from '../path/parse.js';
import { stepOnAnyKey } from './any-key.js';
import type { Safe } from './safe.types.js';
import { type Schema, validate } from './schema.js';

function requireFunction(value: unknown, problem: string): void {
  // Checked up front: otherwise the mistake would show only for some data.
  if (typeof value !== 'function') throw new TypeError(problem);
}

class Builder {
  // Private, so that no data key can clash with it and printing cannot show it.
  readonly #trail: Trail;

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  static {
    stepOnAnyKey(Builder.prototype, (name) => {
      const key = toKey(name);
      return function (this: Builder): Builder {
        return new Builder(follow(this.#trail, key));
      };
    });
  }

  $get(): unknown {
    return this.#trail.value;
  }

  $or(fallback: unknown): unknown {
    return this.#trail.value ?? fallback;
  }

  $orElse(makeFallback: () => unknown): unknown {
    requireFunction(makeFallback, '$orElse needs a function');
    return this.#trail.value ?? makeFallback();
  }

  $orThrow(): unknown {
    return valueOrThrow(this.#trail);
  }

  $lookup(): Lookup<unknown> {
    return explain(this.#trail);
  }

  $at(key: PropertyKey): Builder {
    const { value } = this.#trail;
    const isList = typeof value === 'string' || Array.isArray(value);
    const isFromEnd = isList && typeof key === 'number' && key < 0 && key >= -value.length;
    return new Builder(follow(this.#trail, isFromEnd ? value.length + key : key));
  }

  $map(transform: (value: unknown) => unknown): Builder {
    requireFunction(transform, '$map needs a function');
    const trail = this.#trail;
    if (trail.value === undefined || trail.value === null) return this;
    return new Builder({ ...trail, value: transform(trail.value), cause: 'mapped' });
  }

  $as(schema: Schema): Builder {
    requireFunction(schema?.['~standard']?.validate, '$as needs a Standard Schema');
    return this.$map(() => validate(this.#trail, schema));
  }

  toJSON(): string {
    return `safe(${pathName(keysAlong(this.#trail))})`;
  }

  [Symbol.toPrimitive](): string {
    return this.toJSON();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toJSON();
  }
}

/**
 * Starts a builder: take keys as properties, then end with a `$` method.
 *
 * @example
 * safe({ db: { port: null } }).db.port.$or(5432); // => 5432
 */
export function safe<T>(obj: T): Safe<T>;
export function safe(obj: unknown): unknown {
  return new Builder(start(obj));
}
