// When a path has a typo, its parameter gets the type `Advice`: the paths that may have been meant.
// The compile error then lists them, and the editor offers them as completions.

import type { ResolveAll } from '../resolver/resolve.js';
import type { NamesOfAny, Shape } from '../resolver/shape.types.js';
import type { Segment } from '../syntax/format.types.js';
import type { Literal, ToKey } from '../syntax/key.types.js';
import type { Malformed, Parse } from '../syntax/parse.types.js';
import type { KnownOrGeneric } from '../workarounds/generic.types.js';
import type { NoSuchKey, OrNoSuchKey, Shortlist } from './shortlist.types.js';
import type { FirstTypo, Typo } from './typo.types.js';

/** `Advice<{ db: { host: 1; port: 2 } }, 'db.hots', never>` is `'db.host' | 'db.port'`. */
export type Advice<T, P, Wildcard> = LazyAdvice<T, P, Wildcard>[KnownOrGeneric<P>];

/**
 * This interface saves work. To complete a string, the editor has the compiler work out the variance of
 * `ValidPath`, by comparing it with itself under other type arguments. That comparison would go through all of
 * `AdviceFor`, and each completion of `get(config, 'db.` would take three times as many instantiations. Here it
 * ends at `stop`, which differs whenever an argument does, and must stay the first member.
 *
 * `stop` is a mapped type, because the compiler then treats the variance that it finds as only a guess. If it
 * trusted the variance, as it does with `in out`, it would refuse a `Column<{ id: 1; n: 2 }>` as a
 * `Column<{ id: 1 }>`, where `Column<T>` holds a `ValidPath<T, 'id'>`.
 */
interface LazyAdvice<T, P, Wildcard> {
  stop: { [Key in keyof T | keyof P]: (all: [T, P, Wildcard]) => [T, P, Wildcard] };
  [known: number]: AdviceFor<T, P, Wildcard>;
  // A generic path needs no advice, since `GenericPath` accepts it.
  generic: never;
}

type AdviceFor<T, P, Wildcard> = P extends string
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
      ? readonly [...Before, OrNoSuchKey<Keys, Bad>, ...PropertyKey[]]
      : never
    : never;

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

/**
 * A valid start with keys that can follow: `Completions<{ a: { b: 1 } }, 'a', '', never>` is `'a.b'`.
 *
 * If no key can follow, it is the start alone, unless that is empty and so says nothing. `NoSuchKey` cannot
 * replace every start. On some data, the template `${string}.id` compiles only because its start, `string`, is
 * offered as the advice, and the template fits that.
 */
type Completions<T, Start extends string, Bad, Wildcard> =
  NamedKeys<NamesOfAny<Shape<ResolveAll<T, Parse<Start>, Wildcard>>>> extends infer Keys
    ? Extended<Start, Shortlist<Keys, Bad>> extends infer Paths extends string
      ? [Keys] extends [never]
        ? Start extends ''
          ? NoSuchKey<Bad>
          : Start
        : OrNoSuchKey<Paths, Bad>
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
type AsParsed<Keys> = Exclude<Literal<Keys>, `${bigint}`> | ToKey<Literal<Keys> & `${bigint}`>;
