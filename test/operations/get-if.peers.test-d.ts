import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { getIf } from 'surepath';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

declare const raw: unknown;
declare const flag: boolean;
type Mode = 'dark' | 'light';

expectTypeOf(getIf(raw, 'a', z.enum(['dark', 'light']), 'dark')).toEqualTypeOf<Mode>();
expectTypeOf(getIf(raw, 'a', z3.enum(['dark', 'light']), 'dark')).toEqualTypeOf<Mode>();
expectTypeOf(getIf(raw, 'a', v.picklist(['dark', 'light']), 'dark')).toEqualTypeOf<Mode>();
expectTypeOf(getIf(raw, 'a', type("'dark' | 'light'"), 'dark')).toEqualTypeOf<Mode>();

// The output counts, and not the input.
type Count = number | undefined;
expectTypeOf(getIf(raw, 'a', z.coerce.number())).toEqualTypeOf<Count>();
expectTypeOf(getIf(raw, 'a', z3.string().transform(Number).nullable())).toEqualTypeOf<Count>();
expectTypeOf(getIf(raw, 'a', v.pipe(v.string(), v.transform(Number)))).toEqualTypeOf<Count>();
expectTypeOf(getIf(raw, 'a', type('string.numeric.parse'))).toEqualTypeOf<Count>();

expectTypeOf(getIf(raw, 'a', z.array(z.string()), [])).toEqualTypeOf<string[]>();
expectTypeOf(getIf(raw, 'a', flag ? z3.number() : type('string'), null)).toEqualTypeOf<
  number | string | null
>();

export const saved = <Schema extends z.ZodType>(
  schema: Schema,
  fallback: z.infer<Schema>,
): z.infer<Schema> => getIf(raw, 'a', schema, fallback);
