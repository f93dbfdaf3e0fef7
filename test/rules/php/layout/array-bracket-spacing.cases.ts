import { fixes, passes } from '../../../support/php-cases.js';

const codes = (...names) => ({ phpcs: names.map((name) => `NormalizedArrays.Arrays.ArrayBraceSpacing.${name}`) });

export default {
  valid: [
    passes(
      '$a = [array(), [1, 2]]; [ $b ] = $a[ 0 ];',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Arrays.SingleLineArrayWhitespace':
            'It also checks the padding of a list that is assigned to.',
        },
      },
    ),
    passes('$a = array( 1, [ /* c */ ] );', { singleLine: 1 }),
    passes('$a = [ // c\n\t[ /* d */\n\t\t1,\n\t],\n];'),
  ],
  invalid: [
    fixes('$a = «[» ];', '$a = [];'),
    fixes('$a = «array» «(»\n);', '$a = array();', {}, codes('SpaceAfterKeyword', 'EmptyArraySpacing')),
    fixes('\n$a = «[»];', '\n$a = [\n];', { empty: 'line-break' }),
    fixes(
      '$a = «[»1  «]»;',
      '$a = [ 1 ];',
      { singleLine: 1 },
      codes('SpaceAfterArrayOpenerSingleLine', 'SpaceBeforeArrayCloserSingleLine'),
    ),
    fixes(
      '\n$a = «[»f(\n\t1\n)«]»;',
      '\n$a = [\n\tf(\n\t\t1\n\t)\n];',
      {},
      codes('SpaceAfterArrayOpenerMultiLine', 'SpaceBeforeArrayCloserMultiLine'),
    ),
    fixes('$a = «[»\n\t1,\n\t2\n«]»;', '$a = [1,\n\t2];', { multiLine: 0 }),
  ],
};
