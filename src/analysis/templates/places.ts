import { countAtMost, type HtmlNode, shared, type Span, type TemplateDocument } from '../../rule-api.js';

/** `program` is a script or a style. `verbatim` is other text that is not markup, as in `pre` and `title`. */
export type Place = 'text' | 'html-tag' | 'comment' | 'program' | 'verbatim';

function placesIn(node: HtmlNode): (Span & { place: Place })[] {
  if (node.kind === 'element') return [{ ...node.startTag, place: 'html-tag' }];
  const { start, end, parent } = node;
  if (node.kind === 'comment') return [{ start, end, place: 'comment' }];
  if (!parent || parent.content === 'flowing') return [];
  return [{ start, end, place: parent.name === 'script' || parent.name === 'style' ? 'program' : 'verbatim' }];
}

/** Tells what the markup around an offset is. The `<` that opens a tag or a comment stands outside it. */
export const placeFinder = shared(({ html }: TemplateDocument) => {
  const spans = html.nodes.flatMap(placesIn);
  const starts = spans.map(({ start }) => start);
  return (offset: number): Place => {
    const span = spans[countAtMost(starts, offset) - 1];
    if (!span || offset >= span.end) return 'text';
    return offset === span.start && (span.place === 'html-tag' || span.place === 'comment') ? 'text' : span.place;
  };
});
