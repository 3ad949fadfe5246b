type Parser = (text: string) => readonly PropertyKey[];

// surepath/lodash imports this file, so it keeps to the syntax of ES2019.

// The limit is on the total weight of the paths and not on their number, so that long paths cannot fill
// memory. One unit of weight is at most five bytes. About 15,000 paths such as `cart.empty.title` fit.
const CAPACITY = 8e5;
const ENTRY_WEIGHT = 24;
const KEY_WEIGHT = 4;
// A full cache is emptied only after this much weight has been parsed. If it were emptied as soon as it is
// full, a program that cycles through slightly too many paths would never find one in it.
const RESET_AT = 3e7;

/** A parser that remembers a bounded number of its results. */
export function cached(parse: Parser): Parser {
  // A string that was sliced from a large text can keep that text in memory. An object copies its keys, but a
  // Map would not.
  let cache: Record<string, readonly PropertyKey[]> = Object.create(null);
  let weight = 0;

  return (text) => {
    let keys = cache[text];
    if (keys) return keys;
    keys = parse(text);
    weight += text.length + keys.length * KEY_WEIGHT + ENTRY_WEIGHT;
    // The array is copied for two reasons. One that grew by `push` has unused room. And if the parser's own
    // arrays were kept, the engine would expect them all to live long, and would allocate them in a slower
    // way.
    if (weight < CAPACITY) cache[text] = [...keys];
    if (weight > RESET_AT) {
      cache = Object.create(null);
      weight = 0;
    }
    return keys;
  };
}
