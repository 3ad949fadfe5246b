/// <reference types="node" />
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import Joi from 'joi';
import { type Check, getOrThrow, type Lookup, lookup, safe, select } from 'surepath';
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

expectTypeOf(getOrThrow(raw, 'data.total', z.number().optional())).toEqualTypeOf<number>();
expectTypeOf(lookup(raw, 'data.total', v.number())).toEqualTypeOf<Lookup<number>>();
expectTypeOf(getOrThrow(raw, 'data.total', type('string.numeric.parse'))).toEqualTypeOf<number>();
expectTypeOf(
  safe(raw)
    .$as(type({ id: 'number' }))
    .id.$or(0),
).toEqualTypeOf<number>();
expectTypeOf(
  select(raw, {
    zod: { path: 'a', check: z.coerce.number(), fallback: 5432 },
    valibot: { path: 'b', check: v.array(v.string()), fallback: [] },
    arktype: { path: 'c', check: type("'on' | 'off'") },
  }),
).toEqualTypeOf<{ zod: number; valibot: string[]; arktype: 'on' | 'off' }>();
export const checks: Check<number>[] = [z.number(), v.number(), type('number')];
// @ts-expect-error another output
export const wrong: Check<number> = z.string();

const parsed = <Schema extends z.ZodType>(schema: Schema) =>
  [
    getOrThrow(raw, 'n', schema),
    lookup(raw, 'n', schema),
    safe(raw).$as(schema).$orThrow(),
  ] as const;
expectTypeOf(parsed(z.coerce.date())).toEqualTypeOf<readonly [Date, Lookup<Date>, Date]>();

// A wrapper may name its result as zod does.
export const required = <Schema extends z.ZodType>(schema: Schema): z.infer<Schema>[] => [
  getOrThrow(raw, 'n', schema),
  safe(raw).$as(schema).$orThrow(),
];
export const explained = <Schema extends z.ZodType>(schema: Schema): Lookup<z.infer<Schema>> =>
  lookup(raw, 'n', schema);

// A choice between checks gives either output.
declare const flag: boolean;
const either = flag ? z.number() : v.string();
expectTypeOf(getOrThrow(raw, 'a', either)).toEqualTypeOf<number | string>();
expectTypeOf(lookup(raw, 'a', either)).toEqualTypeOf<Lookup<number | string>>();
expectTypeOf(safe(raw).$as(either).$orThrow()).toEqualTypeOf<number | string>();
expectTypeOf(getOrThrow({ a: true }, 'a', flag ? either : undefined)).toEqualTypeOf<
  number | string | boolean
>();

// Joi's makers are generic, and must infer nothing from the parameter.
expectTypeOf(getOrThrow(raw, 'a', Joi.number())).toEqualTypeOf<number>();
expectTypeOf(lookup(raw, 'a', Joi.string().required())).toEqualTypeOf<Lookup<string>>();
expectTypeOf(safe(raw).$as(Joi.boolean()).$orThrow()).toEqualTypeOf<boolean>();
expectTypeOf(select(raw, { a: { path: 'a', check: Joi.number() } }).a).toEqualTypeOf<number>();
