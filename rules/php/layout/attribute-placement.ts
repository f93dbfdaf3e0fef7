import { type Context, type Declaration, defineRule, each, type NodeOf, Token } from '../../../src/rule-api.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { blankLinesAfter, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';

type Group = NodeOf<'attributeGroup'>;

function checkAbove(context: Context<'php'>, node: Declaration): void {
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
      message: 'Start the attributes of an anonymous class on the line after `new`.',
      fix: () => fix,
    });
  } else if (
    tokens.kind(above) === Token.DocComment &&
    blankLinesAfter(tokens, above) > 0 &&
    !/@(?:package|license)\b/.test(tokens.text(above))
  ) {
    report({
      at: first,
      message: 'Remove the blank line between the docblock and the attribute.',
      fix: () => setBlankLines(tokens, above, 0),
    });
  }
}

function checkOwnLines({ document: { tokens }, report }: Context<'php'>, { last }: Group): void {
  const end = withTrailingComments(tokens, last);
  const blankLines = blankLinesAfter(tokens, end);
  if (blankLines !== 0) {
    report({
      at: last,
      message:
        blankLines < 0 ? 'Put this attribute on a line of its own.' : 'Remove the blank line after this attribute.',
      fix: () => setBlankLines(tokens, end, 0),
    });
  }
  const next = tokens.nextVisible(end);
  if (tokens.kind(next) === Token.DocComment) {
    report({
      at: { start: tokens.start(next), end: tokens.start(next) + 3 },
      message: 'Put the docblock above the attributes.',
    });
  }
}

function checkGroup({ document: { tokens }, report }: Context<'php'>, { first, last, attributes }: Group): void {
  if (attributes.length < 2 || tokens.line(first) === tokens.line(last)) return;
  report({ at: first, message: 'Give each attribute a `#[...]` of its own where they take several lines.' });
}

export default defineRule({
  name: 'attribute-placement',
  description:
    'Puts attributes on lines of their own, between the docblock and what they describe. In a list of parameters on one line they stand before their parameter.',
  language: 'php',
  example: { bad: '<?php\n#[Entity] class Order {}\n', good: '<?php\n#[Entity]\nclass Order {}\n' },
  create: (context) => ({
    nodes: each(['class', 'function', 'method', 'properties', 'classConstants', 'enumCase', 'parameter'], (node) => {
      if (node.attributes.length === 0) return;
      const { tokens } = context.document;
      const list = node.parent!;
      if (node.kind === 'parameter' && tokens.line(list.first) === tokens.line(list.last)) {
        for (const { last } of node.attributes) gapChecks(context).after(last, 1);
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
