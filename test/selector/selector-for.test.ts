import { selector, selectorFor } from 'surepath/compile';
import { expect, test } from 'vitest';

test('at run time it gives selector', () => expect(selectorFor()).toBe(selector));
