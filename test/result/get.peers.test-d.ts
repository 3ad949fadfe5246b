import { expectTypeOf } from 'expect-type';
import type { Get } from 'surepath';
import type { O } from 'ts-toolbelt';

interface Data {
  db: { port: number; pool?: { max: number }; replica: { host: string } | null };
  pair: [number, string];
  tags: string[];
  limits: Record<string, number>;
  reply: { body: string } | { code: number };
  codes: { 404: string };
  env: Map<string, boolean>;
  name: string;
  raw: unknown;
}
type Ours<P extends PropertyKey[]> = Get<Data, P>;
type Theirs<P extends PropertyKey[]> = O.Path<Data, P>;
type Both<P extends PropertyKey[]> = [ours: Ours<P>, theirs: Theirs<P>];
type Agreed<Type> = [ours: Type, theirs: Type];

expectTypeOf<Both<['db', 'port']>>().toEqualTypeOf<Agreed<number>>();
expectTypeOf<Both<['db', 'pool', 'max']>>().toEqualTypeOf<Agreed<number | undefined>>();
expectTypeOf<Both<['db', 'replica', 'host']>>().toEqualTypeOf<Agreed<string | undefined>>();
expectTypeOf<Both<['pair', 1]>>().toEqualTypeOf<Agreed<string>>();
expectTypeOf<Both<['tags', 0]>>().toEqualTypeOf<Agreed<string | undefined>>();
expectTypeOf<Both<['reply', 'body']>>().toEqualTypeOf<Agreed<string | undefined>>();
expectTypeOf<Both<['db', 'typo']>>().toEqualTypeOf<Agreed<undefined>>();
expectTypeOf<Both<['tags', 'map']>>().toEqualTypeOf<Agreed<undefined>>();
expectTypeOf<Both<['raw', 'a']>>().toEqualTypeOf<Agreed<unknown>>();

// The intended differences, as docs/migration.md lists them.
expectTypeOf<Both<['limits', 'cpu']>>().toEqualTypeOf<[number | undefined, number]>();
expectTypeOf<Both<['codes', '404']>>().toEqualTypeOf<[string, undefined]>();
expectTypeOf<Both<['env', 'size']>>().toEqualTypeOf<[boolean | undefined, number]>();
expectTypeOf<Both<['name', 'link']>>().toEqualTypeOf<[undefined, string['link']]>();
