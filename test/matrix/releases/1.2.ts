// Callers that version 1.2 accepted. Only ever add to this file.
import { deepEqual } from 'node:assert/strict';
import { formatError, get, getOrThrow, safe } from 'surepath';

// A constraint that a function or an array would fit keeps its types.
const nameOf = <T extends { name: string }>(user: T): string => get(user, 'name');
const sizeOf = <T extends { length: number }>(list: T): number => getOrThrow(list, ['length']);
const titleOf = <T extends { name?: string }>(user: T): string => safe(user).name.$or('nobody');
deepEqual([nameOf({ name: 'ada' }), sizeOf([7]), titleOf({})], ['ada', 1, 'nobody']);

// Another error's text keeps its lines, but cannot steer a terminal.
deepEqual(formatError(new Error('a\n\u001b[2J')), 'a\n\\u001b[2J');
