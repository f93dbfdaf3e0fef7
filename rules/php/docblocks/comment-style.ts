import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import {
  type Context,
  defineRule,
  each,
  type Edit,
  isKind,
  isModifier,
  message,
  type Node,
  option,
  type PhpFile,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import {
  isDirective,
  isDivider,
  isEndOfFileMark,
  isLinterDirective,
  proseOf,
  runFrom,
  standsAlone,
} from '../../../src/analysis/comments/comment-text.js';

const FRAMED_TITLE = /^([-=*#~_+])\1{2,}[ \t]*([^-=*#~_+ \t].*?)[ \t]*[-=*#~_+]{3,}[ \t]*$/;
// prettier-ignore
const DECLARING = [
  Token.Function, Token.Class, Token.Interface, Token.Trait, Token.Enum, Token.Const, Token.Case, Token.OpenAttribute,
];

/** PHP hands a docblock there to Reflection, so adding or removing one could change what the program does. */
function precedesDeclaration({ tokens }: PhpFile, comment: TokenIndex): boolean {
  const kind = tokens.kind(tokens.next(comment));
  return isModifier(kind) || DECLARING.includes(kind);
}

function isAmongStatements(php: PhpFile, comment: TokenIndex): boolean {
  let node: Node | null = php.ownerOf(comment);
  if (isKind(node, 'function', 'method')) return false;
  while (node && !isKind(node, 'function', 'method', 'closure', 'class')) node = node.parent;
  return !!node && node.kind !== 'class';
}

/** A block with lines that have no asterisk is often code that was switched off, and is best left as it is. */
const mayBeCode = (block: string): boolean => /[\r\n][ \t]*[^*\s]/.test(block);

function trimBlankLines(lines: string[]): string[] {
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}

/** The text of a block, if it fits in one line comment. */
function shortTextOf(block: string): string | undefined {
  const text = /[^\s*](?:.*[^\s*])?/s.exec(block.slice(2, -2))?.[0] ?? '';
  return /[\r\n]|\?>/.test(text) ? undefined : text;
}

type FileText = Pick<Context<'php'>, 'document' | 'source'>;

function toDocblock({ document, source }: FileText, run: readonly TokenIndex[], lines: string[]): Edit | undefined {
  const { tokens } = document;
  const isUnsafe = lines.some((line) => line.includes('*/') || line.includes('@'));
  if (isUnsafe || precedesDeclaration(document, run[0])) return undefined;
  const parts = ['/**', ...lines.map((line) => (line === '' ? ' *' : ` * ${line}`)), ' */'];
  return replace(tokens.span(run[0], run.at(-1)), parts.join(source.eol + source.indentOf(tokens.line(run[0]))));
}

function toLineComments({ document, source }: FileText, comment: TokenIndex): Edit | undefined {
  const { tokens } = document;
  const lines = trimBlankLines(proseOf(document, comment));
  if (lines.length === 0 || lines.some((line) => line.includes('?>'))) return undefined;
  if (mayBeCode(tokens.text(comment))) return undefined;
  const separator = source.eol + source.indentOf(tokens.line(comment));
  return replace(tokens.span(comment), lines.map((line) => (line === '' ? '//' : `// ${line}`)).join(separator));
}

export default defineRule({
  name: 'comment-style',
  description:
    'Requires comments to use the chosen forms: `//`, `#` or a block. One form for each purpose makes comments easy to spot. Docblocks of declarations or with tags, comments for tools and those in the middle of a line are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    hash: option.boolean(false, 'Allows comments that start with `#`.'),
    slashes: option.choices(
      ['single-line', 'short-text', 'in-functions'],
      [],
      'Where `//` takes the place of a block: for comments of one line, for any `/*` block with one line of text, or among the statements of a function.',
    ),
    docblocks: option.choices(
      ['multi-line', 'titles'],
      [],
      'What is written as a `/**` block: comments of several lines, or titles that are framed by dashes or the like.',
    ),
  },
  messages: {
    hash: message<{ isDirective: boolean }>('Start the comment with `//`, not `#`.'),
    titleNotBlock: () => 'Write the title as a `/** */` block.',
    linesNotBlock: () => 'Write a comment of several lines as one `/** */` block.',
    singleLineBlock: () => 'Write a comment of one line with `//`.',
    blockInFunction: () => 'Write comments among statements with `//`.',
    notDocblock: () => 'Open a comment of several lines with `/**`.',
  },
  example: { bad: '<?php\n# Weights are in grams.\n', good: '<?php\n// Weights are in grams.\n' },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const titleOf = (text: string): string | undefined =>
      options.docblocks.includes('titles') && text.length < 200 && !isDivider(text)
        ? FRAMED_TITLE.exec(text.replace(/^(?:\/\/|#)[ \t]*/, ''))?.[2]
        : undefined;
    const isProse = (text: string): boolean =>
      !isDirective(text) && !isDivider(text) && !isEndOfFileMark(text) && titleOf(text) === undefined;

    const checkLineComment = (token: TokenIndex): void => {
      const text = tokens.text(token);
      const start = tokens.start(token);
      if (text[0] === '#' && !options.hash) {
        const fix = (): Edit => replace({ start, end: start + 1 }, '//');
        report({ at: token, id: 'hash', facts: { isDirective: isLinterDirective(text) }, fix });
      }
      if (options.docblocks.length === 0 || !tokens.startsLine(token)) return;
      const title = titleOf(text);
      if (title !== undefined) {
        const fix = (): Edit | undefined => toDocblock(context, [token], [title]);
        return report({ at: token, id: 'titleNotBlock', advisory: true, fix });
      }
      const run = options.docblocks.includes('multi-line') ? runFrom(tokens, token, isProse) : [];
      if (run.length < 2) return;
      report({
        at: tokens.span(token, run[1]),
        id: 'linesNotBlock',
        fix() {
          const lines = run.map((line) => tokens.text(line).replace(/^(?:\/\/|#) ?|(?<![ \t])[ \t]+$/g, ''));
          return toDocblock(context, run, lines);
        },
      });
    };

    const checkBlock = (token: TokenIndex): void => {
      const isDocblock = tokens.kind(token) === Token.DocComment;
      if (!tokens.endsLine(token) || (isDocblock && precedesDeclaration(document, token))) return;
      const text = tokens.text(token);
      const shortText = !isDocblock && options.slashes.includes('short-text') ? shortTextOf(text) : undefined;
      if (shortText !== undefined) {
        return report({
          at: token,
          id: 'singleLineBlock',
          // Editors read a `@var` only in a block.
          fix: () => (/^@var\b/.test(shortText) ? undefined : replace(tokens.span(token), `// ${shortText}`.trimEnd())),
        });
      }
      if (isDirective(text) || isDivider(text)) return;
      // In code that is switched off, a line may start with `@` too, but after no asterisk.
      const hasTags = docblockAt(document, token).tags.some(({ start }) =>
        source.text.slice(tokens.start(token), start).trimEnd().endsWith('*'),
      );
      const slashes = hasTags ? [] : options.slashes;
      const start = tokens.start(token);
      const opener = { start, end: start + 2 };
      const isOneLine = tokens.line(token) === tokens.endLine(token);
      const fix = (): Edit | undefined => toLineComments(context, token);
      if (isOneLine && slashes.includes('single-line')) {
        report({ at: token, id: 'singleLineBlock', fix });
      } else if (slashes.includes('in-functions') && isAmongStatements(document, token)) {
        report({ at: isOneLine ? token : opener, id: 'blockInFunction', fix });
      } else if (!isOneLine && !text.startsWith('/**') && options.docblocks.includes('multi-line')) {
        const isSafe =
          !hasTags &&
          !mayBeCode(text) &&
          /^\/\*\s/.test(text) &&
          standsAlone(tokens, token) &&
          !precedesDeclaration(document, token);
        report({ at: opener, id: 'notDocblock', fix: () => (isSafe ? replace(opener, '/**') : undefined) });
      }
    };

    const checksBlocks = options.slashes.length + options.docblocks.length > 0;
    const blocks = checksBlocks ? each([Token.BlockComment, Token.DocComment], checkBlock) : {};
    return { tokens: { [Token.LineComment]: checkLineComment, ...blocks } };
  },
});
