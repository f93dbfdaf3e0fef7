import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$a[1][] = [\n    (1 + 2),\n]; f( 1 ); $b = [ // why\n    1];'),
    passes('$a = [ 1 ];', { brackets: ['index'] }),
    passes('$a = ( ! $b);', { spaceBeforeNot: true }),
  ],
  invalid: [
    fixes('require «(» $a «)»; throw «(» $b «)»;', 'require ($a); throw ($b);', {}, { phpcs: [] }),
    fixes('list «(»$a) = array «(»[1]);', 'list($a) = array([1]);', { afterKeyword: true }),
    fixes('$a ««[»» 1 «]» = array«(» «(» 2 «)» «)»; $b«[» ] = 1;', '$a[1] = array((2)); $b[] = 1;'),
    fixes('«(»1«)» * 2;', '( 1 ) * 2;', { groupSpaces: 1 }),
    fixes('$a«[»\n1];', '$a[1];', { mayBreak: false }),
  ],
};
