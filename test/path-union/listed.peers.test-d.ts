/// <reference lib="dom" />
// A path goes at most two keys into a DOM node or a window.
import type { Paths } from 'surepath';

interface Row {
  el: HTMLElement;
  view?: Window;
  either: Text | { a: { b: { c: 1 } } };
  tree: { nodeType: number; document: { a: { b: 1 } } };
}
['el.id', 'el.style.color', 'el.parentElement.id', 'view.location.href'] satisfies Paths<Row>[];
['either.data', 'either.a.b.c', 'tree.document.a.b'] satisfies Paths<Row>[];
'style.color' satisfies Paths<HTMLElement, string>;
// @ts-expect-error three keys
'el.parentElement.style.color' satisfies Paths<Row>;
// @ts-expect-error three keys
'view.document.body.id' satisfies Paths<Row>;
// @ts-expect-error three keys
'either.ownerDocument.body.id' satisfies Paths<Row>;
// @ts-expect-error three keys
'parentElement.style.color' satisfies Paths<HTMLElement, unknown, { recursive: true; depth: 9 }>;
// @ts-expect-error the depth still holds
'el.style.color' satisfies Paths<Row, unknown, 2>;
