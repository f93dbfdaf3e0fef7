import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  onlyPhpcsReports: { 'WordPress.WhiteSpace.CastStructureSpacing': 'It overlooks the space after `<?php`.' },
  valid: [
    passes('$a =  (int) $b;', { before: 'at-least-one' }),
    passes('f(\n(int) $b);', { before: 'one' }),
    passes('(int)$a; (int)  $a; f( int\n);'),
    passes('(int)\n$a;', { after: 'space', mayBreak: true }),
  ],
  invalid: [
    fixes(
      '$a =«(int)» $b;',
      '$a = (int) $b;',
      { before: 'at-least-one' },
      {
        phpcs: [
          'Generic.Formatting.SpaceBeforeCast.NoSpace',
          'WordPress.WhiteSpace.CastStructureSpacing.NoSpaceBeforeOpenParenthesis',
        ],
      },
    ),
    fixes(
      '[...«(array)» $b,  «(int)» $c];',
      '[... (array) $b, (int) $c];',
      { before: 'one' },
      { phpcs: ['Generic.Formatting.SpaceBeforeCast.NoSpace', 'Generic.Formatting.SpaceBeforeCast.TooMuchSpace'] },
    ),
    reports('«(int)» /* why */ $a;', { after: 'space', allowComment: false }),
    fixes(
      '«(int)»/* why */ $a;',
      '(int) /* why */ $a;',
      { after: 'space' },
      { phpcs: ['Generic.Formatting.SpaceAfterCast.CommentFound'] },
    ),
    fixes('«(\tint )» $a;', '(int) $a;'),
    fixes('«(int)»$a; «(int)»  $a;', '(int) $a; (int) $a;', { after: 'space' }),
    fixes('«(int)» $a;', '(int)  $a;', { after: 'space', spaces: 2 }),
    fixes(
      '«(int)» $a;',
      '(int)$a;',
      { after: 'none' },
      { phpcs: ['Generic.Formatting.NoSpaceAfterCast.SpaceFound', 'Generic.Formatting.SpaceAfterCast.TooMuchSpace'] },
    ),
  ],
};
