// What every generated caller can use. judge.ts adds the exports that the last release lacks.
export const PRELUDE = `
import { formatError, formatPath, formatPointer, get, getAll, getIf, getOrThrow, has, lookup, PathError, parsePath, parsePointer, safe, select } from 'surepath';
import type { Check, Checked, FieldValue, Get, GetAll, Lookup, OptionalCheck, Or, Path, Paths, PathsOptions, Present, Safe, Selected, ValidPath } from 'surepath';
import { compile, lazy, type Selector, selector, selectorFor } from 'surepath/compile';
import lodashGet from 'surepath/lodash';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Mock } from '@vitest/spy';
import { fn as mockOf } from '@vitest/spy';
import Joi from 'joi';
import _ from 'lodash';
import * as v from 'valibot';
import { z } from 'zod';

export type Mode = 'dark' | 'light';
export interface User { id: number; nick?: string }
export interface Config {
  s: string;
  n: number;
  mode?: Mode;
  tags?: string[];
  db: { host: string; pool?: { max: number } | null };
  users: User[];
  limits: Record<string, number>;
}
export interface Dotted { indexes: 'dots'; leaf: User[] }
export declare const c: Config;
export declare const json: unknown;
export declare const loose: any;
export declare const flag: boolean;
export declare const text: string;
export declare const count: number;
export declare function isString(value: unknown): value is string;
export declare function isNumber(value: unknown): value is number;
export declare function isMode(value: string): value is Mode;
export declare function isPresent<T>(value: T | null | undefined): value is T;
export declare function hit<R>(result: R): R extends { ok: true; value: infer Value } ? Value : never;
export declare function awaited<T>(promise: Promise<T>): T;
export declare function wrap<A extends unknown[], R>(run: (...given: A) => R): (...given: A) => R;
`;
