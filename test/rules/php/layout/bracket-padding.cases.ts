import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$a[1][] = [\n    (1 + 2),\n]; f( 1 ); $b = [ // why\n    1];'),
    quiet('$a = [ 1 ];', { brackets: ['index'] }),
    quiet('$a = ( ! $b);', { spaceBeforeNot: true }),
  ],
  invalid: [
    mended('list «(»$a) = array «(»[1]);', 'list($a) = array([1]);', { afterKeyword: true }),
    mended('$a ««[»» 1 «]» = array«(» «(» 2 «)» «)»; $b«[» ] = 1;', '$a[1] = array((2)); $b[] = 1;'),
    mended('«(»1«)» * 2;', '( 1 ) * 2;', { groupSpaces: 1 }),
    mended('$a«[»\n1];', '$a[1];', { mayBreak: false }),
  ],
};
