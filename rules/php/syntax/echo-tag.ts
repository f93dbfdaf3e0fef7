import {
  defineRule,
  type Edit,
  insert,
  type Node,
  type NodeOf,
  option,
  replace,
  Token,
  type Tokens,
} from '../../../src/rule-api.js';
import { isMostlyMarkup } from '../../../src/analysis/islands.js';

function isPlainVariable(node: Node): boolean {
  let base = node;
  while (base.kind === 'offset' || base.kind === 'propertyFetch')
    base = base.kind === 'offset' ? base.target : base.object;
  return base.kind === 'variable';
}

function spellOut(tokens: Tokens, { first, last, expressions }: NodeOf<'echo'>): Edit[] {
  const opening = replace(tokens.span(first), tokens.spaceAfter(first) ? '<?php echo' : '<?php echo ');
  if (tokens.kind(last) !== Token.CloseTag) return [opening];
  const end = expressions.at(-1)!.last;
  return [opening, insert(tokens.end(end), end + 1 === last ? '; ' : ';')];
}

function isWholeIsland(tokens: Tokens, { first, last }: Node): boolean {
  const close = tokens.kind(last) === Token.CloseTag ? last : tokens.nextVisible(last);
  const open = tokens.previousVisible(first);
  return tokens.kind(open) === Token.OpenTag && tokens.kind(close) === Token.CloseTag;
}

export default defineRule({
  name: 'echo-tag',
  description:
    'Requires one way to print a value in markup: `<?=` or `<?php echo`. With one form, all the output of a template is easy to find.',
  language: 'php',
  options: {
    use: option.choice(
      ['never', 'for-variables', 'in-templates'],
      'never',
      '`for-variables` allows `<?=` before a plain variable only. `in-templates` requires it in files that are mainly markup.',
    ),
    anyFile: option.boolean(false, 'With `in-templates`, counts every file as a template.'),
  },
  messages: {
    longTag: () => 'Write `<?=` where PHP only prints a value.',
    shortTag: () => 'Write `<?php echo`, not `<?=`.',
    shortTagForExpression: () => 'Write `<?php echo`, and keep `<?=` for plain variables.',
  },
  example: { bad: '<b><?= $price ?></b>\n', good: '<b><?php echo $price; ?></b>\n' },
  create({ document, options: { use, anyFile }, phpVersion, report }) {
    const { tokens } = document;

    function checkLongTag(statement: Node): void {
      // Before PHP 5.4 the tag works only where short tags are on.
      if (phpVersion < 504 || !isWholeIsland(tokens, statement) || !(anyFile || isMostlyMarkup(document))) return;
      const at = tokens.span(tokens.previousVisible(statement.first), statement.first);
      // `print` is an expression, so the tree would not stay the same.
      const fix = statement.kind === 'echo' ? (): Edit => replace(at, '<?=') : undefined;
      report({ at, id: 'longTag', fix });
    }

    function checkShortTag(node: NodeOf<'echo'>): void {
      const { first, expressions } = node;
      if (tokens.kind(first) !== Token.EchoTag) return;
      if (use === 'for-variables' && expressions.length === 1 && isPlainVariable(expressions[0])) return;
      report({
        at: first,
        id: use === 'never' ? 'shortTag' : 'shortTagForExpression',
        fix: () => spellOut(tokens, node),
      });
    }

    if (use !== 'in-templates') return { nodes: { echo: checkShortTag } };
    return {
      nodes: {
        echo(node) {
          if (tokens.kind(node.first) !== Token.EchoTag && node.expressions.length === 1) checkLongTag(node);
        },
        expressionStatement(node) {
          if (tokens.kind(node.first) === Token.Print && node.expression.kind !== 'binary') checkLongTag(node);
        },
      },
    };
  },
});
