import { defineRule, each, message, type Node, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { terminatorOf } from '../../../src/analysis/switch-cases.js';

export interface EndFacts {
  /** What follows the structure: the end of a body, that of a block with no header, or the jump that ends a case. */
  readonly next: 'bodyEnd' | 'blockEnd' | 'jump';
  /** The comments behind its closing brace, if any. */
  readonly comment: string;
  /** Its last opening brace stands below a condition. */
  readonly opensBelow: boolean;
}

export default defineRule({
  name: 'blank-line-after-control',
  description:
    'Requires a blank line after a control structure, and forbids one where the structure ends another one or a case. The blank line shows where the code that always runs starts again.',
  language: 'php',
  options: {
    required: option.boolean(true, 'Requires the blank line. If false, only a forbidden one is reported.'),
    match: option.boolean(false, 'Also checks a statement that ends in a `match`.'),
    allowSharedLines: option.boolean(true, 'Allows the next closing brace on the same line, as in `} }`.'),
  },
  messages: {
    missingBlankLine: () => 'Put a blank line after this control structure.',
    extraBlankLine: message<EndFacts>('Remove the blank line after this control structure.'),
    sharedLine: message<EndFacts>('Put the next closing brace on the line below this one.'),
  },
  example: {
    bad: '<?php\nif ($due) {\n    remind();\n}\nsave();\n',
    good: '<?php\nif ($due) {\n    remind();\n}\n\nsave();\n',
  },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);

    function factsOf(brace: TokenIndex, last: TokenIndex, end: TokenIndex, parent: Node): EndFacts {
      const opener = tokens.partner(brace);
      const header = tokens.previous(opener);
      const opensBelow = tokens.kind(header) === Token.CloseParen && tokens.line(header) < tokens.line(opener);
      const comment = tokens.text(last + 1, end).trim();
      if (tokens.kind(tokens.nextVisible(end)) !== Token.CloseBrace) return { next: 'jump', comment, opensBelow };
      const owner = parent.kind === 'block' ? parent.parent! : undefined;
      const isBareBlock = !!owner && 'statements' in owner && owner.kind !== 'case';
      return { next: isBareBlock ? 'blockEnd' : 'bodyEnd', comment, opensBelow };
    }

    function check(brace: TokenIndex, { last, parent }: Node): void {
      // The branches of an `if` end together, and count once.
      if (tokens.kind(brace) !== Token.CloseBrace || !('statements' in parent!)) return;
      const end = withTrailingComments(tokens, last);
      const next = tokens.nextVisible(end);
      const blankLines = blankLinesAfter(tokens, end);
      if (endsFile(tokens, end) || tokens.kind(next) === Token.CloseTag) return;
      const endsBody = tokens.kind(next) === Token.CloseBrace;
      const at = { start: tokens.start(brace), end: spanWithGap(tokens, end).end };
      if (!endsBody && !(parent.kind === 'case' && terminatorOf(parent)?.first === next)) {
        if (blankLines === 0 && options.required)
          report({ at, id: 'missingBlankLine', fix: () => setBlankLines(tokens, end, 1) });
        return;
      }
      if (blankLines === 0 || (next === parent.last && 'parameters' in (parent.parent ?? {}))) return;
      const facts = factsOf(brace, last, end, parent);
      if (blankLines > 0) report({ at, id: 'extraBlankLine', facts, fix: () => setBlankLines(tokens, end, 0) });
      else if (endsBody && !options.allowSharedLines)
        report({ at, id: 'sharedLine', facts, fix: () => breaks.before(next, tokens.partner(next)) });
    }

    function checkMatch(node: Node): void {
      const semicolon = tokens.next(node.last);
      if (tokens.kind(semicolon) === Token.Semicolon) check(node.last, document.ownerOf(semicolon));
    }

    return {
      nodes: {
        ...each(['if', 'while', 'for', 'foreach', 'switch', 'try'], (node) => check(node.last, node)),
        match: (node) => options.match && checkMatch(node),
      },
    };
  },
});
