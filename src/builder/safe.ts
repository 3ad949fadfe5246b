// The builder at run time. Its public type is in safe.types.ts.
import { outcomeOf, throwNotACheck, validatorOf } from '../check/check.js';
import { errorOf, explain, type Lookup } from '../miss/explain.js';
import { pathName } from '../miss/message.js';
import { step } from '../resolver/step.js';
import { ABSENT, isPresent, type Stop } from '../resolver/walk.js';
import { toKey } from '../syntax/key.js';
import { stepOnAnyKey } from './any-key.js';
import type { Safe } from './safe.types.js';

/** Stands in for the key of a builder that `$map` or `$as` made. */
const MAPPED: unique symbol = Symbol();

/**
 * Called before the value is looked at, so that the mistake shows even if the function would not have run.
 */
function requireFunction(value: unknown): void {
  if (typeof value !== 'function') throw new TypeError('Expected a function');
}

/** On an array or a string, the index that a negative number stands for. Otherwise the key itself. */
function fromEnd(value: unknown, key: PropertyKey): PropertyKey {
  const hasIndexes = typeof value === 'string' || Array.isArray(value);
  const isFromEnd = hasIndexes && typeof key === 'number' && key < 0 && key >= -value.length;
  return isFromEnd ? value.length + key : key;
}

class Builder {
  // Private, so that no data key can clash with them and printing cannot show them.
  readonly #found: unknown;
  readonly #previous: Builder | undefined;
  readonly #key: PropertyKey | undefined;

  constructor(found: unknown, previous?: Builder, key?: PropertyKey) {
    this.#found = found;
    this.#previous = previous;
    this.#key = key;
  }

  /** Makes the getter for a key. It stands here, where it can reach the private fields. */
  static getterFor(name: string): (this: Builder) => Builder {
    const key = toKey(name);
    return function (this: Builder): Builder {
      return Builder.#step(this, key);
    };
  }

  // Static, because a private instance method would add a field to every builder.
  static #step(from: Builder, key: PropertyKey): Builder {
    const value = from.#found;
    return new Builder(isPresent(value) ? step(value, key, ABSENT) : undefined, from, key);
  }

  static #foundBefore(builder: Builder): unknown {
    return builder.#previous ? builder.#previous.#found : undefined;
  }

  /**
   * The stop that `walk` would give for the same keys. It is built from the chain of builders, and only for
   * an error or a label.
   */
  static #stop(last: Builder): Stop {
    const keys: PropertyKey[] = [];
    let end = last;
    let skipped = 0;
    for (let builder = last; builder.#previous; builder = builder.#previous) {
      if (builder.#key !== MAPPED) keys.push(builder.#key as PropertyKey);
      if (isPresent(builder.#previous.#found)) continue;
      // The read had already missed before this step, so it ended earlier.
      end = builder.#previous;
      skipped++;
    }
    keys.reverse();
    return {
      keys,
      taken: keys.length - skipped,
      found: end.#found,
      container: Builder.#foundBefore(end),
      above: end.#previous ? Builder.#foundBefore(end.#previous) : undefined,
      isMapped: end.#key === MAPPED,
      outer: undefined,
    };
  }

  $get(): unknown {
    return this.#found === ABSENT ? undefined : this.#found;
  }

  $or(fallback: unknown): unknown {
    return this.$get() ?? fallback;
  }

  $orElse(makeFallback: () => unknown): unknown {
    requireFunction(makeFallback);
    return this.$get() ?? makeFallback();
  }

  $orThrow(): unknown {
    if (isPresent(this.#found)) return this.#found;
    throw errorOf({ stop: Builder.#stop(this) });
  }

  $lookup(): Lookup<unknown> {
    if (isPresent(this.#found)) return { ok: true, value: this.#found };
    return explain(Builder.#stop(this));
  }

  $at(...keys: PropertyKey[]): Builder {
    if (keys.length === 0) throw new TypeError('Expected a key');
    // In `keys.map(builder.$at, builder)`, the second and third arguments are an index and the array, not
    // keys.
    if (Array.isArray(keys[2])) keys.length = 1;
    return keys.reduce(
      (from: Builder, key) => Builder.#step(from, fromEnd(from.#found, key)),
      this,
    );
  }

  $map(transform: (value: unknown) => unknown): Builder {
    requireFunction(transform);
    return isPresent(this.#found) ? new Builder(transform(this.#found), this, MAPPED) : this;
  }

  $as(given: unknown): Builder {
    const validator = validatorOf(given) ?? throwNotACheck('for $as');
    const value = this.#found;
    if (!isPresent(value)) return this;
    const answer = typeof validator === 'function' ? validator(value) : validator.validate(value);
    const outcome = outcomeOf(validator, value, answer, Builder.#stop, this);
    if (outcome.issues) throw errorOf({ stop: Builder.#stop(this), refusal: outcome.issues });
    return new Builder(outcome.value, this, MAPPED);
  }

  toJSON(): string {
    return `safe(${pathName(Builder.#stop(this).keys)})`;
  }

  [Symbol.toPrimitive](): string {
    return this.toJSON();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toJSON();
  }
}

stepOnAnyKey(Builder.prototype, Builder.getterFor);

/**
 * Lets you write a path as properties, as in `safe(config).db.port`. No step can throw on `null`.
 * End the chain with a `$` method, such as `$get()` or `$or(fallback)`, to take the value out.
 *
 * @example
 * safe({ db: { port: null } }).db.port.$or(5432); // => 5432
 */
export function safe<T>(obj: T): Safe<T>;
export function safe(obj: unknown): unknown {
  return new Builder(obj);
}
