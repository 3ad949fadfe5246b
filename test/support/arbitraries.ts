import fc from 'fast-check';
import { Registry } from './registry.js';

fc.configureGlobal({ seed: 20_261_218, numRuns: 1000 });

export { fc };

export const textOf = (pieces, maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

/** Any UTF-16 text, lone surrogates included. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  textOf([...'.[]"\'\\ \n\r\0`$}{u07-*', '\u2028', '\ud800', '\udc00', '\u{e0001}']),
);

/** Strings close to the grammar, so that about as many parse as fail. */
export const pathLike = fc.oneof(
  textOf([...'.[]"\'\\ ab07u', '["', '"]', "['", "']", '\\u00e9', '\\n', '\n', 'é😀']),
  textOf(['a', '.b', '.0', '[0]', '[c d]', '["e.f"]', "['\\'']", '["\\\\"]', '["\\u0041"]'], 5),
  fc
    .tuple(fc.constantFrom('"', "'"), textOf([...'.[]"\'\\/nux', '\\"', '\\\\', '\\u00E', '9'], 4))
    .map(([quote, body]) => `a[${quote}${body}${quote}]`),
);

/** Pointers, of which some are malformed. */
export const pointerLike = fc
  .tuple(fc.constantFrom('/', '#/', ''), textOf([...'//a-.07~', '~0', '~1', '12345678'], 6))
  .map((parts) => parts.join(''));

/** Data with a path that follows its keys for a while, and may then stray. */
export function withPath(data, strayKey, keysOf = Object.keys) {
  return fc
    .tuple(
      data,
      fc.array(fc.oneof({ arbitrary: fc.nat(), weight: 4 }, fc.tuple(strayKey)), { maxLength: 6 }),
    )
    .map(([root, choices]) => {
      const keys = [];
      let value = root;
      for (const choice of choices) {
        const options = Object(value) === value ? keysOf(value) : [];
        if (!Array.isArray(choice) && options.length === 0) continue;
        const key = Array.isArray(choice) ? choice[0] : options[choice % options.length];
        keys.push(Array.isArray(value) && /^\d$/.test(String(key)) ? Number(key) : key);
        value =
          value instanceof Map || value instanceof Registry ? value.get(key) : Object(value)[key];
      }
      return [root, keys];
    });
}
