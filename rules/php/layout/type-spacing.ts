import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { isWrongBeside, SIDES } from '../../../src/analysis/layout/operator-gaps.js';
import { defineRule, each, type Node, option } from '../../../src/rule-api.js';

export default defineRule({
  name: 'type-spacing',
  description:
    "Requires no space after the `?` of a type, and one space between a property's type and its name. The type then reads as one word, and the `?` is not taken for a ternary.",
  language: 'php',
  options: {
    compound: option.boolean(false, 'Allows no space around `|` and `&` in types, those of a `catch` included.'),
    separatorSpaces: option.integer(0, 'Under `compound`, the spaces on each side of `|` and `&`.'),
    catchSpaces: option.integer(0, 'Under `compound`, the spaces on each side of the `|` in a `catch`.'),
    mayBreak: option.boolean(false, 'Allows a line break after `|` and `&`.'),
    mayStartLine: option.boolean(true, 'Allows `|` and `&` to start the lines of a long type.'),
    allowComments: option.boolean(true, 'Allows a comment between `|` or `&` and a type.'),
    constants: option.boolean(false, "Also requires one space after a constant's type."),
  },
  messages: {
    afterQuestionMark: gapMessage<{ beforeComment: boolean; isReturnType: boolean }>(),
    afterPropertyType: gapMessage(),
    afterConstantType: gapMessage(),
    aroundSeparator: gapMessage<{ isInCatch: boolean }>(),
  },
  example: { bad: '<?php\nfunction find(? int $id)\n{\n}\n', good: '<?php\nfunction find(?int $id)\n{\n}\n' },
  create(context) {
    const { document, options } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);

    function checkSeparators(types: readonly Node[], spaces: number): void {
      if (!options.compound) return;
      const { mayBreak } = options;
      for (const { first, parent } of types.slice(1)) {
        const separator = tokens.previous(first);
        if (options.mayStartLine && tokens.startsLine(separator)) continue;
        const fault = { id: 'aroundSeparator', facts: { isInCatch: parent!.kind === 'catch' } } as const;
        if (!options.allowComments && tokens.hasCommentBetween(tokens.previous(separator), first)) {
          for (const side of SIDES) gaps[side](separator, spaces, { ...fault, mayBreak, mayNotHoldComment: true });
        } else {
          const sides = SIDES.filter((side) =>
            isWrongBeside(tokens, separator, side, { spaces, exact: true, mayBreak }),
          );
          gaps.report(separator, separator, spaces, sides, fault);
        }
      }
    }

    return {
      nodes: {
        nullableType({ first, parent }) {
          if (tokens.spaceAfter(first) === '') return;
          const beforeComment = tokens.hasCommentBetween(first, tokens.next(first));
          gaps.after(first, 0, {
            id: 'afterQuestionMark',
            facts: { beforeComment, isReturnType: 'returnType' in parent! },
          });
        },
        properties: ({ type }) => type && gaps.after(type.last, 1, { id: 'afterPropertyType' }),
        classConstants: ({ type }) =>
          options.constants && type && gaps.after(type.last, 1, { id: 'afterConstantType' }),
        catch: ({ types }) => checkSeparators(types, options.catchSpaces),
        ...each(['unionType', 'intersectionType'], ({ types }) => checkSeparators(types, options.separatorSpaces)),
      },
    };
  },
});
