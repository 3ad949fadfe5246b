import { expectTypeOf } from 'expect-type';
import { safe } from 'surepath';
import * as v from 'valibot';
import { z } from 'zod';

declare const raw: unknown;

expectTypeOf(
  safe(process.env).$at('PORT').$as(z.coerce.number()).$or(3000),
).toEqualTypeOf<number>();
expectTypeOf(safe({ port: '80' }).port.$as(z.coerce.number()).$get()).toEqualTypeOf<number>();

const viaZod = safe(raw).$as(z.object({ id: z.number() }));
expectTypeOf(viaZod.id.$get()).toEqualTypeOf<number | undefined>();
// @ts-expect-error a typo in the schema's output
viaZod.di;

const viaValibot = safe(raw)
  .$at('n')
  .$as(v.pipe(v.string(), v.transform(Number)));
expectTypeOf(viaValibot.$orThrow()).toEqualTypeOf<number>();
// @ts-expect-error not a schema
safe(raw).$as(Number);
