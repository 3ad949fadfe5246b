// When a path has a typo, its parameter gets the type `Advice`: the paths that may have been meant.
// The compile error then lists them, and the editor offers them as completions.

import type { ResolveAll } from '../resolver/resolve.js';
import type { NamesOfAny, Shape } from '../resolver/shape.types.js';
import type { Segment } from '../syntax/format.types.js';
import type { Literal, ToKey } from '../syntax/key.types.js';
import type { Malformed, Parse } from '../syntax/parse.types.js';
import type { Shortlist } from './shortlist.types.js';
import type { FirstTypo, Typo } from './typo.types.js';

/** `Advice<{ db: { host: 1; port: 2 } }, 'db.hots', never>` is `'db.host' | 'db.port'`. */
export type Advice<T, P, Wildcard> = P extends string
  ? P extends '' | Unfinished
    ? Completions<T, ValidStart<T, P, Wildcard>, '', Wildcard>
    : FirstTypo<T, Parse<P>, Wildcard> extends Malformed<infer Expected>
      ? `Malformed path: expected ${Expected}`
      : FirstTypo<T, Parse<P>, Wildcard> extends Typo<unknown[], infer Bad, unknown>
        ? Completions<T, ValidStart<T, P, Wildcard>, Bad, Wildcard>
        : never
  : FirstTypo<T, P, Wildcard> extends Typo<
        infer Before extends PropertyKey[],
        infer Bad,
        infer Options
      >
    ? Shortlist<Options, Bad> extends infer Keys extends PropertyKey
      ? [Options] extends [never]
        ? readonly [...Before]
        : readonly [...Before, [Keys] extends [never] ? NoSuchKey<Bad> : Keys, ...PropertyKey[]]
      : never
    : never;

/** Shown in place of a long list of keys, if none of them is like the bad one. */
type NoSuchKey<Bad> = `No key like ${Bad & (string | number)} here`;

/** Text that is malformed only because the next key has not been typed yet. */
type Unfinished = `${string}${'.' | '[' | '["'}`;

/** The text up to the last good key: `ValidStart<{ a: { b: 1 } }, 'a.x.y', never>` is `'a'`. */
type ValidStart<
  T,
  Text,
  Wildcard,
  Read extends string = '',
  Valid extends string = '',
> = Text extends `${infer Next}${infer Rest}`
  ? Next extends '.' | '['
    ? [FirstTypo<T, Parse<Read>, Wildcard>] extends [never]
      ? ValidStart<T, Rest, Wildcard, `${Read}${Next}`, Read>
      : ValidStart<T, Rest, Wildcard, `${Read}${Next}`, Valid>
    : ValidStart<T, Rest, Wildcard, `${Read}${Next}`, Valid>
  : Valid;

/** A valid start with keys that can follow: `Completions<{ a: { b: 1 } }, 'a', '', never>` is `'a.b'`. */
type Completions<T, Start extends string, Bad, Wildcard> =
  NamedKeys<NamesOfAny<Shape<ResolveAll<T, Parse<Start>, Wildcard>>>> extends infer Keys
    ? Extended<Start, Shortlist<Keys, Bad>> extends infer Paths extends string
      ? [Keys] extends [never]
        ? Start
        : [Paths] extends [never]
          ? NoSuchKey<Bad>
          : Paths
      : never
    : never;

/**
 * Keys as text, with `'0'` as the example of any index: `NamedKeys<'a' | number>` is `'a' | '0'`. `& unknown`
 * keeps this alias out of errors.
 */
type NamedKeys<Key> = (`${Key & string}` | IndexText<Key & number>) & unknown;
type IndexText<Key extends number> = `${number}` extends `${Key}` ? '0' : `${Key}`;

/** `Extended<'a', 'b' | '0' | 'x.y'>` is `'a.b' | 'a[0]' | 'a["x.y"]'`. */
type Extended<
  Start extends string,
  Keys,
> = `${Start}${Segment<AsParsed<Keys>, Start extends '' ? '' : '.'>}`;

/**
 * The literal keys, with `'0'` turned into `0`. `ToKey` is applied only to digits, since it would be slow on
 * thousands of keys.
 */
type AsParsed<Keys> = Exclude<Literal<Keys>, `${bigint}`> | ToKey<Keys & `${bigint}`>;
