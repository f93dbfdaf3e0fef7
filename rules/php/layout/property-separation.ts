import { isLinterDirective } from '../../../src/analysis/comments/comment-text.js';
import {
  blankLinesAfter,
  describeBlankLines,
  setBlankLines,
  withLeadingComments,
} from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isComment, type NodeOf, option, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'property-separation',
  description:
    'Requires a fixed number of blank lines above each property, with its comment and attributes, and none between those and the property. Even gaps show where each one starts. The gap below the body of a method is left to `function-separation`.',
  language: 'php',
  options: {
    between: option.integer(1, 'The blank lines between a property and the code above it.'),
    beforeFirst: option.integer(1, 'The blank lines between the opening brace of a class and a property.'),
  },
  messages: {
    above: ({ wanted }: { wanted: number; isFirst: boolean }) => describeBlankLines(wanted, 'above this property'),
    detached: () => 'Remove the blank line between the property and its comment or attribute.',
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    private $items;\n    private $owner;\n}\n',
    good: '<?php\nclass Cart\n{\n\n    private $items;\n\n    private $owner;\n}\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;

    const closesMethod = (token: TokenIndex): boolean =>
      tokens.kind(token) === Token.CloseBrace && document.ownerOf(token).parent?.kind === 'method';

    function checkAttached(token: TokenIndex): void {
      if (blankLinesAfter(tokens, token) < 1 || isLinterDirective(tokens.text(token))) return;
      const line = tokens.endLine(token) + 1;
      report({
        at: { start: source.lineStart(line), end: source.lineStart(line + 1) },
        id: 'detached',
        fix: () => setBlankLines(tokens, token, 0),
      });
    }

    /** The last token of the property's comment; -1 if it has none. */
    function commentOf({ first }: NodeOf<'properties'>): TokenIndex {
      const above = tokens.previousVisible(first);
      return isComment(tokens.kind(above)) && tokens.startsLine(above) ? above : -1;
    }

    function check(node: NodeOf<'properties'>): void {
      const comment = commentOf(node);
      if (comment >= 0) checkAttached(comment);
      for (const { last } of node.attributes) checkAttached(last);
      const isPlain = comment >= 0 && tokens.kind(comment) !== Token.DocComment;
      const top = isPlain ? withLeadingComments(tokens, comment) : comment >= 0 ? comment : node.first;
      const above = tokens.previousVisible(top);
      if (closesMethod(above)) return;
      const found = blankLinesAfter(tokens, above);
      const isFirst = tokens.kind(above) === Token.OpenBrace && found >= 0;
      const wanted = isFirst ? options.beforeFirst : options.between;
      if (Math.max(found, 0) === wanted) return;
      report({
        at: node.modifiers[0] ?? node.first,
        id: 'above',
        facts: { wanted, isFirst },
        // Below a method and its closing comment, `function-separation` may ask for another gap.
        fix: () => (closesMethod(tokens.previous(top)) ? undefined : setBlankLines(tokens, above, wanted)),
      });
    }

    return { nodes: { properties: check } };
  },
});
