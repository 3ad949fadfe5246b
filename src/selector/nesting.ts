// Selectors that run inside the checks of other selectors, however they are reached.
//
// On bad data a selector reads twice: quickly, and then in full to explain. If each level did so, the work
// would double with the depth. So only the outermost selector tries its generated code.
import type { Readers, Reading } from './readers.js';

/** What a form of the selector makes of a full reading. It may throw. */
type Finish<Result> = (reading: Reading) => Result;

let isRunning = false;
/** How often an inner selector has thrown. */
let throws = 0;
/** An error that ends the outermost read. */
let fatal: { error: unknown } | undefined;

function throwIfFatal(): void {
  if (fatal) throw fatal.error;
}

/**
 * zod runs a schema again if it throws, which would double the work at each level too. So an error that
 * follows two from further in is fatal, and every later read throws it at once.
 */
function readInner<Result>(readers: Readers, data: unknown, finish: Finish<Result>): Result {
  throwIfFatal();
  const throwsBefore = throws;
  let reading: Reading | undefined;
  try {
    reading = readers.inFull(data);
    return finish(reading);
  } catch (error) {
    // With a reading, the error only reports the problems of the data.
    if (!reading && throws - throwsBefore >= 2) fatal = { error };
    throws++;
    throw error;
  }
}

/** Gives `wrap` of a quick result, or else `finish` of a full reading. */
export function run<Result>(
  readers: Readers,
  data: unknown,
  wrap: (value: unknown) => Result,
  finish: Finish<Result>,
): Result {
  if (isRunning) return readInner(readers, data, finish);
  isRunning = true;
  try {
    const value = readers.quickly?.(data);
    throwIfFatal();
    if (value) return wrap(value);
    const reading = readers.inFull(data);
    throwIfFatal();
    return finish(reading);
  } finally {
    isRunning = false;
    fatal = undefined;
  }
}
