// lodash's path grammar. No string is malformed in it: a character that fits no pattern is skipped.

const PLAIN_KEY = /([^.[\]]+)/y;
const NUMBER_IN_BRACKETS = /\[(-?\d+(?:\.\d+)?)]/y;
const QUOTED_IN_BRACKETS = /\[(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)')]/y;
/** A separator with no key after it, as in `a.`, `a..b` and `a[]`. */
const SEPARATOR_ALONE = /(\.|\[])(\.|\[]|$)/y;

/** Text is one key unless it has a dot or a pair of brackets. */
export function isNested(text: string): boolean {
  const opening = text.indexOf('[');
  return text.includes('.') || (opening >= 0 && text.includes(']', opening));
}

export function split(text: string): string[] {
  const keys = text[0] === '.' ? [''] : [];
  let position = 0;
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    return pattern.exec(text);
  };

  while (position < text.length) {
    const bare = match(PLAIN_KEY) || match(NUMBER_IN_BRACKETS);
    const found = bare || match(QUOTED_IN_BRACKETS);
    if (found) {
      const key = found[1] || found[2] || '';
      keys.push(bare ? key : key.replace(/\\(.)/g, '$1'));
    } else if (match(SEPARATOR_ALONE)) {
      keys.push('');
    }
    position += found ? found[0].length : 1;
  }
  return keys;
}
