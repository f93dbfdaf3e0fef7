import { embeddedBlocksOf, isEmptyIsland } from '../../../src/analysis/islands.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, type Edit, insert, type Span, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'island-tag-lines',
  description:
    'Requires the tags of a piece of PHP that spans lines in markup to stand on lines of their own. It is then plain where the code starts and ends. The PHP at the start and at the end of a file is left alone, and a fix never changes output.',
  language: 'php',
  messages: {
    beforeOpenTag: () => 'Start a new line before the opening tag of PHP that spans lines.',
    afterOpenTag: () => 'Start a new line after the opening tag of PHP that spans lines.',
    beforeCloseTag: () => 'Start a new line before the closing tag of PHP that spans lines.',
    afterCloseTag: () => 'End the line after the closing tag of PHP that spans lines.',
  },
  example: {
    bad: '<?php start(); ?>\n<?php $name = name();\ngreet($name); ?>\n<hr>\n',
    good: '<?php start(); ?>\n<?php\n$name = name();\ngreet($name);\n?>\n<hr>\n',
  },
  create(context) {
    const { document, source, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);

    /** PHP swallows one line break after the tag. White space or a tag that went below it would be a wrong indent. */
    function breakAfter(close: TokenIndex): Edit | undefined {
      const end = tokens.end(close);
      const isText = tokens.kind(close + 1) === Token.InlineHtml && !/[ \t]/.test(source.text[end]);
      return isText ? insert(end, source.eol) : undefined;
    }

    function checkCloseTag(close: TokenIndex): void {
      const at: Span = { start: tokens.start(close), end: tokens.start(close) + '?>'.length };
      const last = tokens.previousVisible(close);
      if (tokens.endLine(last) === tokens.line(close))
        report({ at, id: 'beforeCloseTag', fix: () => breaks.before(close, last) });
      else if (tokens.line(close + 1) === tokens.line(close))
        report({ at, id: 'afterCloseTag', fix: () => breakAfter(close) });
    }

    return {
      file() {
        for (const block of embeddedBlocksOf(document)) {
          if (isEmptyIsland(tokens, block)) continue;
          const { open, close } = block;
          if (!tokens.startsLine(open)) report({ at: open, id: 'beforeOpenTag' });
          if (!tokens.endsLine(open))
            report({ at: open, id: 'afterOpenTag', fix: () => breaks.before(tokens.nextVisible(open), open) });
          if (close >= 0) checkCloseTag(close);
        }
      },
    };
  },
});
