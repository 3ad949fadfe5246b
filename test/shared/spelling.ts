// A path as source code, in each style that a library takes.

export type Key = string | number;

export const asTuple = (keys: Key[]): string => JSON.stringify(keys);

export const asMembers = (keys: Key[]): string =>
  keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');

export const asString = (keys: Key[]): string => JSON.stringify(asMembers(keys).replace(/^\./, ''));

export const asArguments = (keys: Key[]): string => asTuple(keys).slice(1, -1);

export const asOptionalChain = (keys: Key[]): string =>
  keys.map((key) => `?.[${JSON.stringify(key)}]`).join('');
