import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('return\n$a\n+ 1; return; if($a) {}'), passes('const\nA = 1,\nB = 2;', { after: ['const'] })],
  invalid: [
    fixes('«echo»\n$a; foreach ($a  «as» $b);', 'echo $a; foreach ($a as $b);'),
    fixes('function f() { «yield  from» $a; }', 'function f() { yield from $a; }'),
    fixes('class A { «private(set)»  int $a; }', 'class A { private(set) int $a; }', { after: ['private(set)'] }),
  ],
};
