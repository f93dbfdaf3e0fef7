import { defineRule, each, type NodeOf, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

interface NamedFacts {
  readonly byReference: boolean;
}

export default defineRule({
  name: 'function-spacing',
  description:
    'Requires one space after `function` and around the `use` of a closure, and none after the name of a function or before the `;` of one without a body. A search for `function name(` then finds the declaration.',
  language: 'php',
  options: {
    closures: option.choice(
      ['space', 'none', 'any'],
      'space',
      'What goes between `function` and the parameters of a closure.',
      {
        noOpinion: 'any',
      },
    ),
    arrowFunctions: option.choice(['space', 'none', 'any'], 'any', 'What goes between `fn` and its parameters.', {
      noOpinion: 'any',
    }),
    beforeBody: option.boolean(false, 'Requires one space before the `{` or `=>` of a body, unless it starts a line.'),
  },
  messages: {
    afterKeyword: gapMessage<NamedFacts>(),
    breakAfterName: gapMessage<NamedFacts>(),
    beforeParameters: gapMessage<NamedFacts & { isBelowName: boolean }>(),
    beforeSemicolon: gapMessage<NamedFacts & { hasReturnType: boolean; isOnFirstLine: boolean }>(),
    afterClosureKeyword: gapMessage(),
    afterArrowKeyword: gapMessage(),
    aroundUse: gapMessage(),
    beforeBody: gapMessage(),
  },
  sameFaultAs: { beforeBody: ['brace-lines', 'empty-body-style', 'operator-spacing'] },
  example: { bad: '<?php\nfunction  ship ($order)\n{\n}\n', good: '<?php\nfunction ship($order)\n{\n}\n' },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    function checkBodyStart(opener: TokenIndex): void {
      if (options.beforeBody) gaps.before(opener, 1, { id: 'beforeBody', mayBreak: true });
    }

    function checkNamed(node: NodeOf<'function' | 'method'>): void {
      const { keyword, name, parameters, body, byReference, returnType } = node;
      gaps.after(keyword, 1, { id: 'afterKeyword', facts: { byReference } });
      const isBelowName = tokens.line(parameters.first) > tokens.line(name.first);
      if (isBelowName) gaps.after(name.last, 0, { id: 'breakAfterName', facts: { byReference } });
      gaps.before(parameters.first, 0, { id: 'beforeParameters', facts: { byReference, isBelowName } });
      if (body) checkBodyStart(body.first);
      if (body || tokens.kind(node.last) !== Token.Semicolon) return;
      const isOnFirstLine = tokens.line(node.last) === tokens.line(keyword);
      gaps.before(node.last, 0, {
        id: 'beforeSemicolon',
        facts: { byReference, hasReturnType: !!returnType, isOnFirstLine },
      });
    }

    return {
      nodes: {
        ...each(['function', 'method'], checkNamed),
        closure({ keyword, uses, body }) {
          checkBodyStart(body.first);
          if (options.closures !== 'any')
            gaps.after(keyword, options.closures === 'space' ? 1 : 0, { id: 'afterClosureKeyword' });
          if (!uses) return;
          const use = tokens.previous(uses.first);
          gaps.before(use, 1, { id: 'aroundUse' });
          gaps.after(use, 1, { id: 'aroundUse' });
        },
        arrowFunction({ keyword, body }) {
          checkBodyStart(tokens.previous(body.first));
          if (options.arrowFunctions !== 'any')
            gaps.after(keyword, options.arrowFunctions === 'space' ? 1 : 0, { id: 'afterArrowKeyword' });
        },
      },
    };
  },
});
