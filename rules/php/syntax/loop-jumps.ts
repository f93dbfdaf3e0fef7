import {
  ancestor,
  defineRule,
  each,
  type Edit,
  message,
  type NodeOf,
  remove,
  replace,
  Token,
} from '../../../src/rule-api.js';

type Loop = NodeOf<'switch' | 'for' | 'foreach' | 'while' | 'do'>;

export default defineRule({
  name: 'loop-jumps',
  description:
    'Forbids a `continue` that only leaves a `switch`, and the level 1 after `break` or `continue`. Such a `continue` looks as if it went on with a loop, and PHP warns of it from 7.3 on.',
  language: 'php',
  messages: {
    continueInSwitch: message<{ isPlain: boolean }>('Write `break`: this `continue` only leaves the `switch`.'),
    levelOne: () => 'Remove the `1`, which is the default level.',
  },
  example: {
    bad: '<?php\nswitch ($size) {\n    case 0:\n        continue;\n}\n',
    good: '<?php\nswitch ($size) {\n    case 0:\n        break;\n}\n',
  },
  create({ document, report }) {
    const { tokens } = document;

    /** From the innermost one to the one that the jump aims at. */
    function loopsLeft(jump: NodeOf<'continue'>): Loop[] {
      const levels = jump.level ? Number(document.text(jump.level)) : 1;
      const loops: Loop[] = [];
      while (loops.length < levels) {
        const loop = ancestor(loops.at(-1) ?? jump, 'switch', 'for', 'foreach', 'while', 'do');
        if (!loop) return [];
        loops.push(loop);
      }
      return loops;
    }

    return {
      nodes: each(['break', 'continue'], (node) => {
        const { first, last, level } = node;
        if (level && document.text(level) === '1') {
          const fix = (): Edit => remove({ start: tokens.gapBefore(level.first).start, end: tokens.end(level.last) });
          report({ at: level, id: 'levelOne', fix });
        }
        if (node.kind === 'break') return;
        const loops = loopsLeft(node);
        if (loops.at(-1)?.kind !== 'switch') return;
        const isPlain =
          tokens.kind(last) === Token.Semicolon && loops.every(({ body }) => body.kind === 'block' && body.braced);
        report({
          at: first,
          id: 'continueInSwitch',
          facts: { isPlain },
          fix: () => replace(tokens.span(first), 'break'),
        });
      }),
    };
  },
});
