import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, isCloser, type NodeKind, option, Token } from '../../../src/rule-api.js';

/** Their commas have rules of their own. */
const OTHERS: readonly NodeKind[] = ['arguments', 'parameters', 'closureUses', 'isset', 'unset', 'class', 'traitUse'];

interface CommaFacts {
  readonly isInArray: boolean;
}

export default defineRule({
  name: 'comma-spacing',
  description:
    'Requires a space after each comma of an array or another list, and none before it. The space shows where one item ends and the next starts. Lists of arguments, parameters, interfaces and traits have their own rules.',
  language: 'php',
  options: {
    exact: option.boolean(false, 'Allows no more than one space, so that items are not lined up.'),
    mayStartLine: option.boolean(true, 'Allows a comma at the start of a line.'),
  },
  messages: {
    beforeComma: gapMessage<CommaFacts & { followsHeredoc: boolean }>(),
    afterComma: gapMessage<CommaFacts>(),
  },
  example: { bad: "<?php\n$days = ['Mon','Tue' , 'Wed'];\n", good: "<?php\n$days = ['Mon', 'Tue', 'Wed'];\n" },
  create(context) {
    const { document, options } = context;
    const { tokens } = document;
    const { before, after } = gapChecks(context);
    return {
      tokens: {
        [Token.Comma](comma) {
          const follows = tokens.kind(tokens.previous(comma));
          const isPadded =
            tokens.kind(comma - 1) === Token.Whitespace &&
            follows !== Token.Comma &&
            !(options.mayStartLine && tokens.startsLine(comma));
          const next = tokens.kind(comma + 1);
          const isWide = options.exact && next === Token.Whitespace && tokens.spaceAfter(comma) !== ' ';
          const isCramped = next !== Token.Whitespace && next !== Token.Comma && !isCloser(next);
          const isMisspaced = isCramped || (isWide && tokens.line(tokens.next(comma)) === tokens.line(comma));
          if (!isPadded && !isMisspaced) return;
          const owner = document.ownerOf(comma);
          if (OTHERS.includes(owner.kind)) return;
          const isInArray = owner.kind === 'array';
          const followsHeredoc = follows === Token.HeredocEnd;
          if (isPadded) before(comma, 0, { id: 'beforeComma', facts: { isInArray, followsHeredoc } });
          if (isMisspaced) after(comma, 1, { id: 'afterComma', facts: { isInArray } });
        },
      },
    };
  },
});
