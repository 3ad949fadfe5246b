import { expectTypeOf } from 'expect-type';
import { compile } from 'surepath/compile';
import lodashGet from 'surepath/lodash';
import { data } from './support/sample-data.js';

declare const text: string;

expectTypeOf(data.users.map(compile('name'))).toEqualTypeOf<(string | null)[]>();
expectTypeOf(data.users.map(compile(['tags', 0], ''))).toEqualTypeOf<string[]>();
expectTypeOf(compile('limits.cpu')(data)).toEqualTypeOf<number>();
expectTypeOf(compile('a.b')(data.raw)).toBeUnknown();
expectTypeOf(compile(text)(data)).toBeUnknown();
// @ts-expect-error the type lacks the path
compile('limits.gpu')(data);
// @ts-expect-error the type lacks the path
data.users.map(compile(['nmae'], ''));
// @ts-expect-error malformed
compile('a..b');

expectTypeOf(lodashGet(data, 'users[0].name', 'none')).toEqualTypeOf<string>();
