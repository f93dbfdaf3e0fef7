import { defineRule, each, type NodeOf, option, Token } from '../../../src/rule-api.js';
import { gapChecks, isTrailingSpace } from '../../../src/analysis/layout/gaps.js';
import { DECLARATION_SNIFFS, declarationCodes } from '../../../src/analysis/layout/signatures.js';

const PATTERN = 'Squiz.Functions.FunctionDeclaration';
const PATTERN_CODES = [`${PATTERN}.Found`];
const AFTER_KEYWORD = declarationCodes('SpaceAfterFunction');

export default defineRule({
  name: 'function-spacing',
  description:
    'Puts one space after `function` and around the `use` of a closure, and none between the name of a function and ' +
    'its parameters, or before the `;` of one without a body.',
  language: 'php',
  options: {
    closures: option.choice(['space', 'none', 'any'], 'space', 'Between `function` and the parameters of a closure.'),
    arrowFunctions: option.choice(['space', 'none', 'any'], 'any', 'Between `fn` and its parameters.'),
  },
  example: { bad: '<?php\nfunction  ship ($order)\n{\n}\n', good: '<?php\nfunction ship($order)\n{\n}\n' },
  phpcs: { [PATTERN]: {}, [DECLARATION_SNIFFS[0]]: {}, [DECLARATION_SNIFFS[1]]: {} },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    function checkNamed(node: NodeOf<'function' | 'method'>): void {
      const { keyword, name, parameters, body, byReference, returnType } = node;
      const patternCodes = byReference ? [] : PATTERN_CODES;
      const codes = (code: string, breaksPattern: boolean): string[] => [
        ...declarationCodes(code),
        ...(breaksPattern ? patternCodes : []),
      ];
      gaps.after(keyword, 1, {
        phpcs: (found) => (isTrailingSpace(found) ? patternCodes : codes('SpaceAfterFunction', true)),
      });
      const isBelow = tokens.line(parameters.first) > tokens.line(name.first);
      if (isBelow) gaps.after(name.last, 0, { phpcs: patternCodes });
      gaps.before(parameters.first, 0, { phpcs: () => codes('SpaceBeforeOpenParen', !isBelow) });
      if (body || tokens.kind(node.last) !== Token.Semicolon) return;
      const isBeside = tokens.line(node.last) === tokens.line(keyword);
      gaps.before(node.last, 0, { phpcs: () => codes('SpaceBeforeSemicolon', !returnType && isBeside) });
    }

    return {
      nodes: {
        ...each(['function', 'method'], checkNamed),
        closure({ keyword, uses }) {
          if (options.closures !== 'any')
            gaps.after(keyword, options.closures === 'space' ? 1 : 0, { phpcs: AFTER_KEYWORD });
          if (!uses) return;
          const use = tokens.previous(uses.first);
          gaps.before(use, 1, { phpcs: declarationCodes('SpaceBeforeUse') });
          gaps.after(use, 1, { phpcs: declarationCodes('SpaceAfterUse') });
        },
        arrowFunction({ keyword }) {
          if (options.arrowFunctions !== 'any') gaps.after(keyword, options.arrowFunctions === 'space' ? 1 : 0);
        },
      },
    };
  },
});
