import { USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { expandTabs } from '../../../src/analysis/indent/tab-stops.js';
import { defineRule, type Edit, isComment, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'inner-tabs',
  description:
    'Allows tabs only in the indent of a line, in code and in comments. Text that is aligned with tabs looks right at only one tab width. Strings and output are left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  sameFaultAs: { innerTab: ['indent-character', 'inner-whitespace'] },
  messages: { innerTab: () => 'Use spaces here, and keep tabs for the indent.' },
  example: { bad: '<?php\n$id\t= 7; //\tFrom the form.\n', good: '<?php\n$id = 7; // From the form.\n' },
  create({ document: { tokens }, source, tabWidth, report }) {
    const { text } = source;

    function isLayout(tab: number): boolean {
      const token = tokens.at(tab);
      const kind = tokens.kind(token);
      return isComment(kind) || (kind === Token.Whitespace && !tokens.isInString(token));
    }

    /** PHP takes the character after `<?php` for a part of the tag. */
    const endsTag = (tab: number): boolean => tokens.kind(tokens.at(tab - 1)) === Token.OpenTag;

    return {
      file() {
        for (let tab = text.indexOf('\t'), line = 1, indentEnd = source.indentEnd(1); tab >= 0;) {
          while (line < source.lineCount && source.lineStart(line + 1) <= tab) indentEnd = source.indentEnd(++line);
          const start = tab;
          const isFault = tab >= indentEnd && isLayout(tab) && !endsTag(tab);
          if (isFault) {
            const fix = (): Edit[] => expandTabs(source, start, tabWidth || USUAL_TAB_WIDTH, isLayout);
            report({ at: { start, end: start + 1 }, id: 'innerTab', fix });
          }
          tab = text.indexOf('\t', isFault ? source.lineEnd(line) : Math.max(tab + 1, indentEnd));
        }
      },
    };
  },
});
