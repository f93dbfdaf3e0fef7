import { defineRule, option } from '../../../src/rule-api.js';
import { type Loop, loopDrivenBy } from '../../../src/analysis/variables/loops.js';
import { describe, factsOf, isDictated, onSymbols, type SymbolFacts } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'short-variable-name',
  description:
    'Forbids names of one letter for variables outside loops, and for properties. One letter does not say what a variable holds. The coordinates `x`, `y` and `z` pass as properties.',
  language: 'php',
  options: {
    loops: option.choice(['for', 'all'], 'all', 'The loops whose variables may have one letter.'),
    maxLoopLines: option.integer(0, 'A loop with a longer body gets a warning for such a variable; 0 for no limit.'),
    maxSpan: option.integer(0, 'Allows one letter also where all uses lie within this many lines.'),
    exceptions: option.boolean(true, 'Allows one letter for what a `catch` receives.'),
  },
  messages: {
    shortProperty: (facts: SymbolFacts) => `Give the ${describe(facts)} a descriptive name.`,
    outsideLoop: (facts: SymbolFacts) =>
      `Give the ${describe(facts)} a descriptive name: single letters are for loops.`,
    longLoop: (facts: SymbolFacts & { maxLines: number }) =>
      `Give the ${describe(facts)} a descriptive name: its loop is longer than ${facts.maxLines} lines.`,
    longSpan: (facts: SymbolFacts & { lines: number }) =>
      `Give the ${describe(facts)} a descriptive name: it is used across ${facts.lines} lines.`,
  },
  example: { bad: '<?php\n$w = weigh($parcel);\n', good: '<?php\n$weight = weigh($parcel);\n' },
  create({ document, options, report }) {
    const { tokens } = document;
    const bodyLines = ({ body }: Loop): number => tokens.line(body.last) - tokens.line(body.first) - 1;
    return onSymbols(document, ['variables', 'globals', 'properties'], (symbol) => {
      if (symbol.kind === 'properties') {
        if (!/^_?[a-w]$/i.test(symbol.name) || isDictated(document, symbol)) return;
        return report({ at: symbol.token, id: 'shortProperty', facts: factsOf(symbol), advisory: true });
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
        const facts = { ...factsOf(symbol), maxLines: options.maxLoopLines };
        report({ at: use.token, id: 'longLoop', facts, advisory: true });
      }
      const span = tokens.line(uses.at(-1)!.token) - tokens.line(uses[0].token) + 1;
      if (loops.size > 0 || span <= options.maxSpan) return;
      if (options.maxSpan > 0) report({ at: symbol.token, id: 'longSpan', facts: { ...factsOf(symbol), lines: span } });
      else report({ at: symbol.token, id: 'outsideLoop', facts: factsOf(symbol) });
    });
  },
});
