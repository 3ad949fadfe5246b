import { validatorOf } from '../check/check.js';
import type { Check } from '../check/check.types.js';
import type { Selector } from './selector.types.js';

function standardOf(made: Partial<Selector<unknown>> | undefined): Selector<unknown>['~standard'] {
  if (made?.['~standard']?.vendor === 'surepath' && typeof made === 'function')
    return made['~standard'];
  throw new TypeError('The function given to lazy gave no selector');
}

/**
 * A check that stands for a selector which is not made yet, so that a selector can read a tree.
 * Write the selector's type, since TypeScript cannot infer one that refers to itself.
 *
 * @example
 * type Tree = { kids: Tree[] };
 * const readTree: Selector<Tree> = selector({ kids: { path: 'sub', each: { check: lazy(() => readTree) } } });
 * readTree({ sub: [{ sub: [] }] }); // => { kids: [{ kids: [] }] }
 */
export function lazy<Output, Input>(make: () => Selector<Output, Input>): Check<Output>;
export function lazy(make: () => Selector<unknown>): unknown {
  if (typeof validatorOf(make) !== 'function') {
    throw new TypeError('Expected a function that gives a selector, as in lazy(() => read)');
  }
  let standard: Selector<unknown>['~standard'] | undefined;
  function validate(value: unknown): unknown {
    standard ??= standardOf(make());
    return standard.validate(value);
  }
  return { '~standard': { version: 1, vendor: 'surepath', validate } };
}
