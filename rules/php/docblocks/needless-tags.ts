import {
  type CommentLine,
  commentLines,
  isInHeaderPosition,
  spanOfMatch,
  tagEnd,
} from '../../../src/analysis/comments/comment-lines.js';
import { isDirective } from '../../../src/analysis/comments/comment-text.js';
import {
  ancestor,
  defineRule,
  type Edit,
  type NodeOf,
  option,
  type PhpFile,
  quote,
  remove,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

const INHERIT_DOC = /(?<![ \t])[ \t]*(?:\{@inheritdoc\}|(?<!\{)@inheritdoc(?![^\s*]))[ \t]*/gi;

const hasNoParent = (node: NodeOf<'class'>): boolean =>
  (node.classKind === 'class' || node.classKind === 'interface') && node.extends.length + node.implements.length === 0;

function inheritsNothing(php: PhpFile, docblock: TokenIndex): boolean {
  const documented = php.ownerOf(php.tokens.nextVisible(docblock));
  if (documented.kind === 'class' && documented.keyword === docblock + 2) return hasNoParent(documented);
  const owner = php.ownerOf(docblock);
  let node = owner.kind === 'class' ? owner : ancestor(owner, 'class');
  if (!node) return false;
  for (; node; node = ancestor(node, 'class')) {
    if (!hasNoParent(node) || node.members.some(({ kind }) => kind === 'traitUse')) return false;
  }
  return true;
}

/** Removes lines, but keeps the delimiters on them while other lines remain. */
function removeLines(lines: readonly CommentLine[], first: number, last: number): Edit | undefined {
  if (lines.slice(first, last + 1).some(({ text }) => isDirective(text))) return undefined;
  const [opens, closes] = [first === 0, last === lines.length - 1];
  const { start } = lines[first];
  const { end, next, text } = lines[last];
  if (opens === closes) return remove({ start, end: next });
  return replace({ start, end }, opens ? '/**' : `${/^[ \t]*/.exec(text)![0]}*/`);
}

export default defineRule({
  name: 'needless-tags',
  description:
    'Forbids docblock tags that add nothing to the code, and removes them with their text. Such tags go out of date unnoticed. To forbid a tag whose text must be kept, see `docblock-tags`.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    tags: option.list(['access'], 'The tags to remove, without their `@`.'),
    inheritDoc: option.boolean(true, 'Reports `@inheritDoc` in a class or interface that has nothing to inherit from.'),
  },
  messages: {
    needless: ({ tag }: { tag: string; isHeader: boolean }) => `Remove the tag ${quote(`@${tag}`)}.`,
    nothingToInherit: () => 'Remove `@inheritDoc`: there is no parent to inherit from.',
  },
  sameFaultAs: { needless: ['docblock-tags'] },
  example: {
    bad: '<?php\n/**\n * Reads the scale.\n * @access public\n */\n',
    good: '<?php\n/**\n * Reads the scale.\n */\n',
  },
  create({ document, options, report }) {
    const { tokens } = document;

    function checkTags(token: TokenIndex): void {
      const lines = commentLines(document, token);
      for (const [index, line] of lines.entries()) {
        const match = line.hasTag && /@([\w-]+)(?!\S)/.exec(line.text);
        if (!match || !options.tags.includes(match[1])) continue;
        const start = line.start + match.index;
        report({
          at: { start, end: start + match[0].length },
          id: 'needless',
          facts: { tag: match[1], isHeader: isInHeaderPosition(tokens, token) },
          fix: () => removeLines(lines, index, tagEnd(lines, index)),
        });
      }
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          const text = tokens.text(token);
          if (options.tags.some((tag) => text.includes(`@${tag}`))) checkTags(token);
          if (!options.inheritDoc || !/@inheritdoc/i.test(text) || !inheritsNothing(document, token)) return;
          for (const match of text.matchAll(INHERIT_DOC)) {
            const span = spanOfMatch(tokens, token, match);
            const start = span.start + match[0].search(/\S/);
            const at = { start, end: start + match[0].trim().length };
            report({ at, id: 'nothingToInherit', fix: () => replace(span, ' ') });
          }
        },
      },
    };
  },
});
