import { fixes, passes } from '../../../support/php-cases.js';

const codes = (...names) => ({ phpcs: names.map((name) => `WordPress.Arrays.ArrayKeySpacingRestrictions.${name}`) });

export default {
  valid: [
    passes('$a[] = $b[\'c\'][-1][0x1F]["d"][ $e ][ F ][ 1.5 ][ "g$h" ][ 1 + 2 ][ 3 /* i */ ];'),
    passes('echo "$a[$b] {$a[$b]} {$a[ 1 ]}"; $a = [$b];'),
  ],
  invalid: [
    fixes("$a«[» 'b' ]«[»\n-1];", "$a['b'][-1];", {}, codes('SpacesAroundArrayKeys', 'SpacesAroundArrayKeys')),
    fixes('$a«[» ] = 1;', '$a[] = 1;', {}, codes('SpacesBetweenBrackets')),
    fixes('$a«[»$b«[» C]];', '$a[ $b[ C ] ];', {}, codes('NoSpacesAroundArrayKeys', 'NoSpacesAroundArrayKeys')),
    fixes('$a«[»\n\t$b«\n»];', '$a[ $b ];', {}, codes('TooMuchSpaceBeforeKey', 'TooMuchSpaceAfterKey')),
  ],
};
