import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { type Context, type Declaration, defineRule, each, type NodeOf, Token } from '../../../src/rule-api.js';

const messages = {
  sharedLine: () => 'Put this attribute on a line of its own.',
  blankLineAfter: () => 'Remove the blank line after this attribute.',
  beforeParameter: gapMessage(),
  besideNew: () => 'Start the attributes of an anonymous class on the line after `new`.',
  blankLineBefore: () => 'Remove the blank line between the docblock and the attribute.',
  docblockBelow: () => 'Put the docblock above the attributes.',
  multiLineGroup: () => 'Give each attribute a `#[...]` of its own where they take several lines.',
};

type RuleContext = Context<'php', unknown, typeof messages>;

type Group = NodeOf<'attributeGroup'>;

function checkAbove(context: RuleContext, node: Declaration): void {
  const {
    document: { tokens },
    report,
  } = context;
  const { first, parent } = node;
  const above = tokens.previousVisible(first);
  if (parent!.kind === 'new' && !tokens.startsLine(first)) {
    const fix = new LineBreaks(context).before(first, above, 1);
    report({
      at: first,
      id: 'besideNew',
      fix: () => fix,
    });
  } else if (
    tokens.kind(above) === Token.DocComment &&
    blankLinesAfter(tokens, above) > 0 &&
    !/@(?:package|license)\b/.test(tokens.text(above))
  ) {
    report({
      at: first,
      id: 'blankLineBefore',
      fix: () => setBlankLines(tokens, above, 0),
    });
  }
}

function checkOwnLines({ document: { tokens }, report }: RuleContext, { last }: Group): void {
  const end = withTrailingComments(tokens, last);
  const blankLines = blankLinesAfter(tokens, end);
  if (blankLines !== 0) {
    report({
      at: last,
      id: blankLines < 0 ? 'sharedLine' : 'blankLineAfter',
      fix: () => setBlankLines(tokens, end, 0),
    });
  }
  const next = tokens.nextVisible(end);
  if (tokens.kind(next) === Token.DocComment) {
    report({
      at: { start: tokens.start(next), end: tokens.start(next) + 3 },
      id: 'docblockBelow',
    });
  }
}

function checkGroup({ document: { tokens }, report }: RuleContext, { first, last, attributes }: Group): void {
  if (attributes.length < 2 || tokens.line(first) === tokens.line(last)) return;
  report({ at: first, id: 'multiLineGroup' });
}

export default defineRule({
  name: 'attribute-placement',
  description:
    'Requires attributes to be on their own lines, between the docblock and the declaration. The declaration then starts its line, and is easy to find. In a parameter list on one line, an attribute goes right before its parameter.',
  language: 'php',
  messages,
  example: { bad: '<?php\n#[Entity] class Order {}\n', good: '<?php\n#[Entity]\nclass Order {}\n' },
  create: (context) => ({
    nodes: each(['class', 'function', 'method', 'properties', 'classConstants', 'enumCase', 'parameter'], (node) => {
      if (node.attributes.length === 0) return;
      const { tokens } = context.document;
      const list = node.parent!;
      if (node.kind === 'parameter' && tokens.line(list.first) === tokens.line(list.last)) {
        for (const { last } of node.attributes) gapChecks(context).after(last, 1, { id: 'beforeParameter' });
        return;
      }
      checkAbove(context, node);
      for (const group of node.attributes) {
        checkGroup(context, group);
        checkOwnLines(context, group);
      }
    }),
  }),
});
