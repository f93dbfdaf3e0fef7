import { isLabel, mayBeLabel, setLabel } from '../../../src/analysis/comments/end-labels.js';
import { defineRule, each, quote, type TokenIndex } from '../../../src/rule-api.js';

interface Facts {
  readonly label: string;
}

export default defineRule({
  name: 'declaration-end-comment',
  description:
    'Requires `//end name()` right after the closing brace of a function, and `//end class` or the like after that of a class. A reader then sees what ends there without scrolling up. Closures and anonymous classes need none.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    missing: ({ label }: Facts) => `Put ${quote(label)} right after the closing brace.`,
    detached: ({ label }: Facts) => `Move ${quote(label)} right after the closing brace.`,
    wrong: ({ label }: Facts) => `Write the comment after the closing brace as ${quote(label)}.`,
  },
  example: { bad: '<?php\nfunction weigh()\n{\n}\n', good: '<?php\nfunction weigh()\n{\n}//end weigh()\n' },
  create({ document: { tokens }, report }) {
    function check(brace: TokenIndex, subject: string): void {
      const label = `//end ${subject}`;
      if (isLabel(tokens, brace + 1, label)) return;
      const hasComment = mayBeLabel(tokens, brace + 1);
      const id = hasComment ? 'wrong' : isLabel(tokens, tokens.nextVisible(brace), label) ? 'detached' : 'missing';
      report({ at: brace, id, facts: { label }, fix: () => setLabel(tokens, brace, label) });
    }

    return {
      nodes: {
        ...each(['function', 'method'], ({ body, name }) => body && check(body.last, `${tokens.text(name.first)}()`)),
        class: ({ name, last, classKind }) => name && check(last, classKind),
      },
    };
  },
});
