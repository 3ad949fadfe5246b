type Parser = (text: string) => readonly PropertyKey[];

// surepath/lodash imports this file, so it keeps to the syntax of ES2019.

// The bound is a weight, not a count, so that long paths cannot fill memory either.
// A unit is at most five bytes, and about 15,000 paths such as `cart.empty.title` fit.
const CAPACITY = 8e5;
const ENTRY_WEIGHT = 24;
const KEY_WEIGHT = 4;
// A full cache stays as it is for a while. Emptying it at once would leave a working set that is
// slightly too large with no hits at all.
const RESET_AT = 3e7;

/** A parser that remembers a bounded number of its results. */
export function cached(parse: Parser): Parser {
  // Unlike a Map, an object copies its keys, so a path cut from a large text does not keep it alive.
  let cache: Record<string, readonly PropertyKey[]> = Object.create(null);
  let weight = 0;

  return (text) => {
    let keys = cache[text];
    if (keys) return keys;
    keys = parse(text);
    weight += text.length + keys.length * KEY_WEIGHT + ENTRY_WEIGHT;
    // A copy has no spare room, and lets the engine treat the parser's arrays as short-lived.
    if (weight < CAPACITY) cache[text] = [...keys];
    if (weight > RESET_AT) {
      cache = Object.create(null);
      weight = 0;
    }
    return keys;
  };
}
