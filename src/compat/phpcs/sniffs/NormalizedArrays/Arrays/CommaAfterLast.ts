import trailingComma from '../../../../../../rules/php/syntax/trailing-comma.js';
import { defineSniff, property, use } from '../../../sniff.js';

const CODES = [
  { layout: 'one-line', suffix: 'SingleLine' },
  { layout: 'closer-below', suffix: 'MultiLine' },
  { layout: 'closer-beside', suffix: 'MultiLineCloserSameLine' },
] as const;

export default defineSniff('NormalizedArrays.Arrays.CommaAfterLast', {
  // Any other word, such as `skip`, turns a check off.
  properties: {
    singleLine: property.text('forbid', { samples: ['enforce', 'skip'] }),
    multiLine: property.text('enforce', { samples: ['forbid', 'skip'] }),
  },
  settingsFor: ({ requireOnOneLine, multiLine }) => ({
    singleLine: requireOnOneLine ? 'enforce' : 'forbid',
    multiLine: multiLine === 'never' ? 'forbid' : 'enforce',
  }),
  uses: ({ singleLine, multiLine }) => [
    use(
      trailingComma,
      {
        arrays: true,
        afterHeredoc: true,
        singleLine: singleLine === 'forbid',
        keepPadding: true,
        requireOnOneLine: singleLine === 'enforce',
        multiLine: multiLine === 'forbid' ? 'never' : 'always',
      },
      CODES.flatMap(({ layout, suffix }) => {
        const isOneLine = layout === 'one-line';
        const wish = isOneLine ? singleLine : multiLine;
        if (wish !== 'enforce' && wish !== 'forbid') return [];
        const unwanted = isOneLine ? 'commaOnOneLine' : 'unwantedComma';
        const when = { owner: 'array', layout } as const;
        return wish === 'enforce'
          ? { id: 'missingComma', when, code: `Missing${suffix}` }
          : { id: unwanted, when, code: `Found${suffix}` };
      }),
    ),
  ],
});
