import type { AnyFields, ValidFields } from '../select/fields.types.js';
import type { Selected } from '../select/selected.types.js';
import type { Path } from '../syntax/path.js';
import type { ValidPath } from '../typo/valid-path.types.js';
import { selector } from './selector.js';
import type { Selector } from './selector.types.js';

/**
 * Gives `selector`, with its paths checked against `Input`: a typo is a compile error, and the editor
 * completes the keys. A value still gets its type only from its check, since a schema is given any data.
 *
 * @example
 * type Sources = { env: { PORT?: string }; file: unknown };
 * const readConfig = selectorFor<Sources>()({ port: { firstOf: ['env.PORT', 'file.port'] } }, { strict: 'file' });
 * readConfig({ env: {}, file: { port: 80 } }); // => { port: 80 }, of type { port: unknown }
 * selectorFor<Sources>()({ port: 'evn.PORT' }); // compile error
 */
export function selectorFor<Input>(): <
  const Fields extends AnyFields<Fields>,
  const Strict extends Path = Path,
>(
  fields: ValidFields<Input, Fields, unknown>,
  options?: {
    /** A path below which every key that no field reads is refused. Give `''` for all the data. */
    readonly strict?: ValidPath<Input, Strict> | undefined;
  },
) => Selector<Selected<unknown, Fields>, Input>;
export function selectorFor(): unknown {
  return selector;
}
