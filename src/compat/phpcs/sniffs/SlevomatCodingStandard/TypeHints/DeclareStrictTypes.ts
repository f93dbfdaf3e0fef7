import strictTypes from '../../../../../../rules/php/correctness/strict-types.js';
import strictTypesLayout from '../../../../../../rules/php/layout/strict-types-layout.js';
import { defineSniff, property, use } from '../../../sniff.js';

const NOT_SET = -1;

export default defineSniff('SlevomatCodingStandard.TypeHints.DeclareStrictTypes', {
  properties: {
    declareOnFirstLine: property.boolean(false),
    linesCountBeforeDeclare: property.integer(1),
    linesCountAfterDeclare: property.integer(1),
    spacesCountAroundEqualsSign: property.integer(1),
    // Older versions have these two, which count line breaks and not blank lines.
    newlinesCountBetweenOpenTagAndDeclare: property.integer(NOT_SET),
    newlinesCountAfterDeclare: property.integer(NOT_SET, { supports: (breaks) => breaks !== 0 }),
  },
  uses: ({
    newlinesCountBetweenOpenTagAndDeclare: breaksBefore,
    newlinesCountAfterDeclare: breaksAfter,
    ...current
  }) => [
    use(strictTypes, { forbid: false }, [
      { id: 'missing', code: 'DeclareStrictTypesMissing' },
      { id: 'turnedOff', code: 'DeclareStrictTypesMissing' },
    ]),
    use(
      strictTypesLayout,
      {
        onFirstLine: breaksBefore === NOT_SET ? current.declareOnFirstLine : breaksBefore === 0,
        linesBefore: breaksBefore > 0 ? breaksBefore - 1 : current.linesCountBeforeDeclare,
        linesAfter: breaksAfter > 0 ? breaksAfter - 1 : current.linesCountAfterDeclare,
        spaces: current.spacesCountAroundEqualsSign,
      },
      [
        { id: 'wrongSpacing', code: 'IncorrectStrictTypesFormat' },
        {
          id: 'notBesideTag',
          code: 'IncorrectWhitespaceBetweenOpenTagAndDeclare',
          newCode: 'IncorrectWhitespaceBeforeDeclare',
        },
        { id: 'blankLinesBefore', code: 'IncorrectWhitespaceBeforeDeclare' },
        { id: 'blankLinesAfter', code: 'IncorrectWhitespaceAfterDeclare' },
      ],
    ),
  ],
});
