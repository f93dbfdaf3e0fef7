import { loud, quiet } from '../../../support/php-cases.js';

/** Each is reported on the version before its own, and accepted on its own. */
const FEATURES = [
  ['4.3', '5.0', 'class A { «private» $a; }'],
  ['4.3', '5.0', '«try» {} catch (A $a) {}'],
  ['4.3', '5.0', '$a->b()«->»c();'],
  ['5.2', '5.3', '«Shop\\open»();'],
  ['5.2', '5.3', 'echo «__DIR__»;'],
  ['5.2', '5.3', '$a = «function» () {};'],
  ['5.2', '5.3', '$a = $b «?»: 1;'],
  ['5.3', '5.4', '$a = «[»[1]];'],
  ['5.3', '5.4', 'f()«[»0];'],
  ['5.3', '5.4', '(new A())«->»b();'],
  ['5.4', '5.5', 'echo A::«class»;'],
  ['5.5', '5.6', 'f(«...»$a);'],
  ['5.6', '7.0', 'function f(«int» $a) {}'],
  ['5.6', '7.0', 'function f(): «A» {}'],
  ['7.0', '7.1', '«[»$a] = $b;'],
  ['7.0', '7.1', 'class A { «private» const B = 1; }'],
  ['7.2', '7.3', 'f($a«,»);'],
  ['7.3', '7.4', 'class A { public «int» $a; }'],
  ['7.3', '7.4', 'echo «1_000»;'],
  ['7.4', '8.0', 'echo "{$a«?->»b}";'],
  ['7.4', '8.0', 'f(«a»: 1);'],
  ['8.0', '8.1', '«enum» A {}'],
  ['8.1', '8.2', 'final «readonly» class A {}'],
  ['8.2', '8.3', 'class A { const «int» B = 1; }'],
  ['8.3', '8.4', 'class A { public «private»(set) int $a; }'],
];

export default {
  valid: [
    quiet(
      'class A extends B { var $a = array(); function &f($b = 1) { static $c; return parent::f($b) ? B::g() : 0; } }',
      { oldest: '4.3' },
    ),
    ...FEATURES.map(([, oldest, code]) => quiet(code.replace(/[«»]/g, ''), { oldest })),
  ],
  invalid: [
    loud('$a «??» 1;', {}, { phpVersion: 506, messages: ['`??` needs PHP 7.0, and this code must run on PHP 5.6.'] }),
    ...FEATURES.map(([oldest, since, code]) => loud(code, { oldest }, { messages: [`needs PHP ${since}`] })),
  ],
};
