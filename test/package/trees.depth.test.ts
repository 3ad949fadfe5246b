// docs/trees.md, on deep data and on bad data.
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { codeOf, expectToHold } from '../support/examples.js';
import { node } from '../support/project.js';
import { STACK_FLAGS } from '../support/stack.js';

const RECIPES = codeOf('docs/trees.md');

const THREAD = `
  const threadAbove = (last: unknown) => Array(1000).fill(0).reduce(answered, last);
  let levels = 0;
  for (let reply = readComment(threadAbove({ body: { text: '' } })).replies[0]; reply; reply = reply.replies[0]) levels++;
  levels; // => 1000
  const badThread = threadAbove({ body: { text: 7 } });
  const badLine = 'Cannot read ' + 'replies[0].'.repeat(1000) + 'body.text: Invalid input: expected string, received number';
  formatError(lookup(badThread, '', readComment)); // => badLine
  await Promise.resolve(badThread).then(readComment).catch(formatError); // => badLine
  const crowd = lookup({ body: { text: '' }, replies: Array(8) }, '', readComment);
  formatError(crowd).split('\\n').slice(4); // => ['Cannot read replies[4]: Item 4 is missing, since "replies" has no key "4"', '  and 3 more in the root']
  !crowd.ok && crowd.issues?.length; // => 8
  readComment({ body: { text: '' }, replies: {} }); // throws AggregateError: Cannot read replies: replies is an object, not an array`;

const MIXED_TREES = `
  const postsAbove = (last: unknown) => Array(350).fill(0).reduce((inner) => post(inner), last);
  const foldersAbove = (last: unknown) => Array(350).fill(0).reduce((a) => folder({ a }), last);
  readPost(postsAbove({ kind: 'more', data: { children: [] } })).kind; // => 'comment'
  readFolder(foldersAbove(folder({}))).owner; // => 'ada'
  formatError(lookup(postsAbove({ kind: 'more' }), '', readPost)); // => 'Cannot read ' + 'data.replies[0].'.repeat(350) + 'data: "data" is missing'
  formatError(lookup(foldersAbove({}), '', readFolder)); // => 'Cannot read ' + 'entries.a.'.repeat(350) + 'meta: "meta" is missing'
  const tooDeep = Array(50_000).fill(0).reduce((inner) => post(inner), {});
  readPost(tooDeep); // throws TypeError: Cannot check data.replies[0]: the schema is asynchronous or threw
  (await Promise.resolve(tooDeep).then(readPost).then(String, formatError)).includes('call stack'); // => true
  const readItems = selector({ all: { path: 'kids', check: z.object({ items: z.array(reply) }).transform((kids) => kids.items), fallback: [] } });
  [readItems({}).all, readItems({ kids: { items: [post()] } }).all]; // => [[], [readPost(post())]]
  readItems({ kids: [post()] }); // throws AggregateError: Cannot read kids: kids is invalid
  const inTransform = selector({ reply: { path: 'reply', check: z.unknown().transform((reply) => readComment(reply)) } });
  inTransform({ reply: {} }); // throws TypeError
  const crowded = post(post(...Array(5000).fill(null)));
  readPost['~standard'].validate(crowded).issues?.at(-1)?.message; // => 'And 1 more problem'
  const ownerless = readFolder['~standard'].validate(Array(199).fill(0).reduce((a) => ({ entries: { a } }), {})).issues ?? [];
  ownerless.length - 1 + Number(ownerless.at(-1)?.message.match(/^And (\\d+) more/)?.[1]) < 200; // => true`;

test('the recipes for trees hold', () =>
  expectToHold(RECIPES + THREAD + MIXED_TREES, {}, STACK_FLAGS));

test.each([
  ['each level has a problem', 'undefined', []],
  ['generating code is forbidden', '1', ['--disallow-code-generation-from-strings']],
])('in a fresh process, inZod reads 200 levels if %s', (_name, id, flags) => {
  const { code } = transformSync(/^const inZod.*?^ {2}}\);/ms.exec(RECIPES)[0], { loader: 'ts' });
  const script = `import { selector } from 'surepath/compile';
    import { z } from 'zod';
    ${code}
    const read = selector({ id: 'id', kids: { path: 'kids', each: { check: inZod(() => read) } } });
    const tree = Array(200).fill(0).reduce((kid) => ({ id: ${id}, kids: [kid] }), { id: 1, kids: [] });
    console.log(read['~standard'].validate(tree).issues === undefined);`;
  expect(node([...STACK_FLAGS, ...flags, '--input-type=module', '-e', script])).toBe(
    `${id === '1'}\n`,
  );
});
