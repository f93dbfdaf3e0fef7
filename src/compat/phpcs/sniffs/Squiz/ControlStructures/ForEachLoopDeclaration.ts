import type { Gap } from '../../../../../analysis/layout/gaps.js';
import controlParentheses from '../../../../../../rules/php/layout/control-parentheses.js';
import foreachSpacing from '../../../../../../rules/php/layout/foreach-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

const PARSE_ERRORS = ['MissingAs', 'MissingCloseParenthesis', 'MissingOpenParenthesis'];
const SEPARATORS = [
  ['as', 'As'],
  ['=>', 'Arrow'],
] as const;

/** Of a gap that spans lines, the sniff measures the nearest part that is not empty. */
const isMeasuredWrong = (gap: Gap | undefined, indent: number | undefined): boolean =>
  indent ? indent > 1 : gap === 'spaces' || gap === 'break';

export default defineSniff('Squiz.ControlStructures.ForEachLoopDeclaration', {
  properties: { requiredSpacesAfterOpen: property.integer(0), requiredSpacesBeforeClose: property.integer(0) },
  warnings: PARSE_ERRORS,
  otherCodes: [...PARSE_ERRORS, 'AsNotLower'],
  uses: ({ requiredSpacesAfterOpen: spacesAfterOpen, requiredSpacesBeforeClose: spacesBeforeClose }) => [
    use(controlParentheses, { spacesAfterOpen, spacesBeforeClose, split: 'first-line', allowCloserOnOwnLine: false }, [
      {
        id: 'afterOpener',
        when: { structure: 'foreach' },
        ...(spacesAfterOpen === 0
          ? { code: 'SpaceAfterOpen' }
          : { code: 'SpacingAfterOpen', newCode: 'SpaceAfterOpen' }),
      },
      { id: 'beforeCloser', when: { structure: 'foreach' }, code: 'SpaceBeforeClose' },
    ]),
    use(
      foreachSpacing,
      {},
      SEPARATORS.flatMap(([separator, name]) => [
        { id: 'beforeSeparator', when: { separator, before: 'nothing' }, code: `NoSpaceBefore${name}` },
        {
          id: 'beforeSeparator',
          when: (facts) => facts.separator === separator && isMeasuredWrong(facts.before, facts.indent),
          code: `SpacingBefore${name}`,
        },
        { id: 'afterSeparator', when: { separator, after: 'nothing' }, code: `NoSpaceAfter${name}` },
        { id: 'afterSeparator', when: { separator, after: ['spaces', 'break'] }, code: `SpacingAfter${name}` },
      ]),
    ),
  ],
});
