import {
  defineRule,
  type Expression,
  type NodeOf,
  option,
  quote,
  remove,
  replace,
  Token,
} from '../../../src/rule-api.js';

const HEADERS = { while: 'while (true)', for: 'for (;;)' };

export default defineRule({
  name: 'endless-loop',
  description:
    'Requires one spelling for a loop with no condition: `while (true)` or `for (;;)`. Readers then see from its first line that only a jump ends it.',
  language: 'php',
  options: { spelling: option.choice(['while', 'for'], 'while', 'The keyword to use.') },
  messages: { otherSpelling: ({ header }: { header: string }) => `Write this loop as ${quote(header)}.` },
  example: { bad: '<?php\nfor (;;) {\n    serve();\n}\n', good: '<?php\nwhile (true) {\n    serve();\n}\n' },
  create({ document, options: { spelling }, report }) {
    const { tokens } = document;
    const header = HEADERS[spelling];
    const isTrue = (test: Expression): boolean => document.text(test) === 'true';

    function reportLoop({ kind, first, last, body }: NodeOf<'for' | 'while' | 'do'>): void {
      if (body.kind === 'block' && !body.braced) return;
      const at = tokens.span(first, tokens.previous(body.first));
      const footer = kind === 'do' ? [remove({ start: tokens.end(body.last), end: tokens.end(last) })] : [];
      report({ at, id: 'otherSpelling', facts: { header }, fix: () => [replace(at, header), ...footer] });
    }

    return {
      nodes: {
        for(node) {
          if (spelling === 'while' && node.init.length + node.test.length + node.step.length === 0) reportLoop(node);
        },
        while(node) {
          if (spelling === 'for' && isTrue(node.test)) reportLoop(node);
        },
        do(node) {
          if (isTrue(node.test) && node.body.kind === 'block' && tokens.kind(node.last) === Token.Semicolon)
            reportLoop(node);
        },
      },
    };
  },
});
