import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('(int)$a; (int)  $a; f( int\n);'), quiet('(int)\n$a;', { after: 'space', mayBreak: true })],
  invalid: [
    mended('«(\tint )» $a;', '(int) $a;'),
    mended('«(int)»$a; «(int)»  $a;', '(int) $a; (int) $a;', { after: 'space' }),
    mended('«(int)» $a;', '(int)$a;', { after: 'none' }),
  ],
};
