import { defineRule, option } from '../../../src/rule-api.js';
import { type Loop, loopDrivenBy } from '../../../src/analysis/variables/loops.js';
import { describe, isDictated, onSymbols } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'short-variable-name',
  description: 'Keeps variables of one letter for loops. Of properties, only the coordinates `x`, `y` and `z` pass.',
  language: 'php',
  options: {
    loops: option.choice(['for', 'all'], 'all', 'The loops whose variables may have one letter.'),
    maxLoopLines: option.integer(0, 'A loop with a longer body gets a warning for such a variable; 0 for no limit.'),
    maxSpan: option.integer(0, 'Allows one letter also where all uses lie within this many lines.'),
    exceptions: option.boolean(true, 'Allows one letter for what a `catch` receives.'),
  },
  example: { bad: '<?php\n$w = weigh($parcel);\n', good: '<?php\n$weight = weigh($parcel);\n' },
  create({ document, options, report }) {
    const { tokens } = document;
    const bodyLines = ({ body }: Loop): number => tokens.line(body.last) - tokens.line(body.first) - 1;
    return onSymbols(document, ['variables', 'globals', 'properties'], (symbol) => {
      if (symbol.kind === 'properties') {
        if (!/^_?[a-w]$/i.test(symbol.name) || isDictated(document, symbol)) return;
        return report({ at: symbol.token, message: `Give the ${describe(symbol)} a telling name.`, advisory: true });
      }
      if (!/^[a-z]$/i.test(symbol.name) || !symbol.variable) return;
      const { uses } = symbol.variable;
      if (options.exceptions && symbol.node.parent!.kind === 'catch') return;
      const loops = new Set<Loop>();
      for (const use of uses) {
        const loop = loopDrivenBy(use);
        if (!loop || loops.has(loop) || (options.loops === 'for' && loop.kind !== 'for')) continue;
        loops.add(loop);
        if (options.maxLoopLines === 0 || bodyLines(loop) <= options.maxLoopLines) continue;
        const message = `Give the ${describe(symbol)} a telling name: its loop is longer than ${options.maxLoopLines} lines.`;
        report({ at: use.token, message, advisory: true });
      }
      const span = tokens.line(uses.at(-1)!.token) - tokens.line(uses[0].token) + 1;
      if (loops.size > 0 || span <= options.maxSpan) return;
      const reason = options.maxSpan > 0 ? `it is used across ${span} lines` : 'single letters are for loops';
      report({ at: symbol.token, message: `Give the ${describe(symbol)} a telling name: ${reason}.` });
    });
  },
});
