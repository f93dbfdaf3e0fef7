import doubleArrowAlignment, { type Comparison } from '../../../../../../rules/php/layout/double-arrow-alignment.js';
import { defineSniff, property, use } from '../../../sniff.js';

const CONDITION = /^(?:(always|never)|(<=?|>=?|==?|!=|<>)\s*(100|\d\d?)\s*%?)$/;
const SYNONYMS: Readonly<Record<string, string>> = { '=': '==', '<>': '!=' };

function readCondition(text: string): { multiLineItems: Comparison; multiLinePercent: number } {
  const [, word, operator = 'always', percent = 0] = CONDITION.exec(text.trim()) ?? [];
  return { multiLineItems: (word ?? SYNONYMS[operator] ?? operator) as Comparison, multiLinePercent: Number(percent) };
}

export default defineSniff('WordPress.Arrays.MultipleStatementAlignment', {
  properties: {
    ignoreNewlines: property.boolean(true),
    exact: property.boolean(true),
    maxColumn: property.integer(1000, { samples: ['12'] }),
    alignMultilineItems: property.text('always', {
      samples: ['never', '<50', '!=100'],
      supports: (text) => CONDITION.test(text.trim()),
    }),
  },
  warnings: true,
  otherCodes: ['InvalidPropertyPassed'],
  uses: ({ ignoreNewlines, exact, maxColumn, alignMultilineItems }) => [
    use(doubleArrowAlignment, { mayBreak: ignoreNewlines, exact, maxColumn, ...readCondition(alignMultilineItems) }, [
      { id: 'notAligned', code: 'DoubleArrowNotAligned' },
      { id: 'notOneSpace', when: { reason: 'one-line' }, code: 'SpaceBeforeDoubleArrow' },
      { id: 'notOneSpace', when: { reason: 'long-key', touchesKey: false }, code: 'LongIndexSpaceBeforeDoubleArrow' },
      { id: 'notOneSpace', when: { reason: 'long-key', touchesKey: true }, code: 'LongIndexNoSpaceBeforeDoubleArrow' },
      {
        id: 'notOneSpace',
        when: { reason: 'multi-line-item', touchesKey: false },
        code: 'MultilineItemSpaceBeforeDoubleArrow',
      },
      {
        id: 'notOneSpace',
        when: { reason: 'multi-line-item', touchesKey: true },
        code: 'MultilineItemNoSpaceBeforeDoubleArrow',
      },
    ]),
  ],
});
