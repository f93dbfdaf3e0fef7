import { fixes, passes } from '../../../support/php-cases.js';

export default {
  onlyPhpcsReports: {
    'Generic.Formatting.SpaceAfterCast.CommentFound': 'We check the gap before a comment, and allow the comment.',
  },
  valid: [passes('(int)$a; (int)  $a; f( int\n);'), passes('(int)\n$a;', { after: 'space', mayBreak: true })],
  invalid: [
    fixes(
      '«(int)»/* why */ $a;',
      '(int) /* why */ $a;',
      { after: 'space' },
      { phpcs: ['Generic.Formatting.SpaceAfterCast.CommentFound'] },
    ),
    fixes('«(\tint )» $a;', '(int) $a;'),
    fixes('«(int)»$a; «(int)»  $a;', '(int) $a; (int) $a;', { after: 'space' }),
    fixes('«(int)» $a;', '(int)  $a;', { after: 'space', spaces: 2 }),
    fixes('«(int)» $a;', '(int)$a;', { after: 'none' }),
  ],
};
