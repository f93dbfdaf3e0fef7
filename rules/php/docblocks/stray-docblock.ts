import { isInHeaderPosition } from '../../../src/analysis/comments/comment-lines.js';
import { isReadByTools } from '../../../src/analysis/comments/comment-text.js';
import {
  defineRule,
  type Edit,
  isAssignment,
  isModifier,
  option,
  type PhpFile,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

// prettier-ignore
const DOCUMENTED = new Set([
  Token.OpenAttribute, Token.Class, Token.Interface, Token.Trait, Token.Enum, Token.Function, Token.Fn, Token.Const,
  Token.Namespace, Token.Include, Token.IncludeOnce, Token.Require, Token.RequireOnce,
]);
const WITH_HEADER = new Set([Token.For, Token.Foreach, Token.If, Token.Switch, Token.While]);

/** The last token of the part of a statement whose variables a docblock can give a type; -1 if it has no such part. */
function endOfVariables(php: PhpFile, first: TokenIndex): TokenIndex {
  const { tokens } = php;
  const kind = tokens.kind(first);
  if (WITH_HEADER.has(kind) || kind === Token.List) return tokens.partner(tokens.next(first));
  if (kind === Token.OpenBracket) return php.ownerOf(first).kind === 'list' ? tokens.partner(first) : -1;
  if (kind !== Token.Echo && kind !== Token.Print) return -1;
  const closer = php.source.text.indexOf(')', tokens.start(first));
  return closer < 0 ? -1 : tokens.at(closer);
}

function documentsCode(php: PhpFile, docblock: TokenIndex): boolean {
  const { tokens } = php;
  let first = tokens.next(docblock);
  while (tokens.kind(first) === Token.OpenParen) first = tokens.next(first);
  const [kind, second] = [tokens.kind(first), tokens.kind(tokens.next(first))];
  if (kind === Token.Static) return second !== Token.DoubleColon;
  if (DOCUMENTED.has(kind) || isModifier(kind)) return true;
  if (kind === Token.Variable) return isAssignment(second);
  const owner = php.ownerOf(first);
  if (owner.kind === 'traitUse' || owner.kind === 'enumCase') return true;
  if (owner.kind === 'hook' || owner.parent?.kind === 'hook') return true;
  const text = tokens.text(docblock);
  for (let token = endOfVariables(php, first); token > first; token--) {
    if (tokens.kind(token) === Token.Variable && text.includes(tokens.text(token))) return true;
  }
  return false;
}

export default defineRule({
  name: 'stray-docblock',
  description:
    'Forbids a docblock where there is nothing to document. Tools read `/**` as documentation, so other comments open with `/*`. It may precede a declaration, an include, an assignment, or a control structure with a variable that it names. One with a `@var`, an annotation or a directive has no fix, since tools would no longer read it.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    allowTags: option.list([], 'A docblock with one of these tags, named without the `@`, may be anywhere.'),
    beforeReturn: option.boolean(false, 'Allows a docblock before `return`.'),
  },
  messages: { stray: () => 'Open this comment with `/*`: it documents no declaration.' },
  example: {
    bad: '<?php\nopen();\n/** Twice, for the old scale. */\nweigh();\n',
    good: '<?php\nopen();\n/* Twice, for the old scale. */\nweigh();\n',
  },
  create({ document, options, report }) {
    const { tokens } = document;
    const allowed = new Set(options.allowTags.map((tag) => `@${tag.toLowerCase()}`));
    return {
      tokens: {
        [Token.DocComment](token) {
          if (isInHeaderPosition(tokens, token) || documentsCode(document, token)) return;
          if (options.beforeReturn && tokens.kind(tokens.next(token)) === Token.Return) return;
          const text = tokens.text(token);
          if (text.match(/@[\w\\-]+\b/g)?.some((tag) => allowed.has(tag.toLowerCase()))) return;
          const start = tokens.start(token);
          // Replacing all of it keeps the fixes for docblocks away from what is no longer one.
          const fix = (): Edit | undefined =>
            isReadByTools(text) ? undefined : replace(tokens.span(token), `/*${text.slice('/**'.length)}`);
          report({ at: { start, end: start + '/**'.length }, id: 'stray', fix });
        },
      },
    };
  },
});
