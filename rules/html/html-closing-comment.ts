import {
  defineRule,
  type HtmlComment,
  type HtmlElement,
  type HtmlNode,
  quote,
  quoteWhole,
} from '../../src/rule-api.js';

const LABEL = /^(?:(?:end(?: of)?|close)[ :]+|\/ ?)?([#.]?)([\w-]+)((?:[#.][\w-]+)*)(?: end)?$/i;

export default defineRule({
  name: 'html-closing-comment',
  description:
    'Requires a comment that names an element after its end tag to give its id with `#`, or one of its classes with `.`. A wrong label misleads whoever looks for the start tag. Other comments are left alone.',
  language: 'html',
  messages: {
    noPrefix: ({ wanted }: { wanted: string }) => `Name the element as ${quoteWhole(wanted)}.`,
    wrongLabel: ({ kind, name }: { kind: string; name: string }) =>
      `The element that ends here has no ${kind} ${quote(name)}. Correct the comment.`,
  },
  example: { bad: '<div id="stage"></div><!-- stage -->\n', good: '<div id="stage"></div><!-- #stage -->\n' },
  create({ document, source, report }) {
    function check(element: HtmlElement, comment: HtmlComment): void {
      const [, prefix, name] = LABEL.exec(document.text(comment.body).trim()) ?? [];
      const [id, classes] = ['id', 'class'].map((attribute) => document.attribute(element, attribute));
      if (!name) return;
      const labels = [
        ...(id ? [`#${id.value}`] : []),
        ...(classes?.value.match(/[^\s\uFFFC]+/g) ?? []).map((each) => `.${each}`),
      ];
      if (labels.includes(prefix + name)) return;
      const wanted = labels.find((label) => label.slice(1) === name);
      if (wanted) return report({ at: comment, id: 'noPrefix', facts: { wanted } });
      // A branch may have opened the element that the comment names.
      const isUnsure = document.islands.anyStartsIn(element.startTag) || document.controls.anyStartsIn(element);
      if (prefix === '' || isUnsure) return;
      const kind = prefix === '#' ? 'id' : 'class';
      report({
        at: comment,
        id: 'wrongLabel',
        facts: { kind, name },
      });
    }

    function checkAmong(nodes: readonly HtmlNode[]): void {
      nodes.forEach((node, index) => {
        if (node.kind !== 'element' || !node.endTag) return;
        const following = nodes[index + 1];
        const next = following?.kind === 'text' && following.isBlank ? nodes[index + 2] : following;
        if (next?.kind === 'comment' && source.lineAt(next.start) === source.lineAt(node.end)) check(node, next);
      });
    }

    return { element: ({ children }) => checkAmong(children), file: () => checkAmong(document.roots) };
  },
});
