// A dotted `Paths` and react-hook-form's `Path` accept each other's data paths.
import { expectTypeOf } from 'expect-type';
import type { Path } from 'react-hook-form';
import { get, type Paths } from 'surepath';

interface Form {
  name: string;
  due: Date;
  address?: { city: string; position: [number, number] };
  lines: { qty: number; tags: string[]; parts: { sku: string }[] }[];
  grid: number[][];
}
type Ours = Paths<Form, unknown, { indexes: 'dots' }>;
type Theirs = Path<Form>;

expectTypeOf<Exclude<Ours, `${string}.length`>>().toEqualTypeOf<Theirs>();
export const read = (form: Form, path: Theirs) => get(form, path);

// The differences: we list `length`, and stop at five keys unless told otherwise.
'lines.length' satisfies Ours;
// @ts-expect-error not a field of a form
'lines.length' satisfies Theirs;
'form.lines.0.parts.0.sku' satisfies Path<{ form: Form }>;
// @ts-expect-error six keys
'form.lines.0.parts.0.sku' satisfies Paths<{ form: Form }, unknown, { indexes: 'dots' }>;
