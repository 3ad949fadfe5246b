import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { type Check, getIf } from 'surepath';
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

// A generic key into a table of schemas needs the table's type written out.
const schemas = { name: z.string(), size: z.number() };
const untyped = <Key extends keyof typeof schemas>(key: Key) => getIf(raw, [key], schemas[key]);
expectTypeOf(untyped('size')).not.toEqualTypeOf<Count>();
type Settings = { name: string; size: number };
const checks: { [Key in keyof Settings]: Check<Settings[Key]> } = schemas;
const typed = <Key extends keyof Settings>(key: Key) => getIf(raw, [key], checks[key]);
expectTypeOf(typed('size')).toEqualTypeOf<Count>();
