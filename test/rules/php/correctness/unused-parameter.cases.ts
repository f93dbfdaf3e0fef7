import { passes, reports } from '../../../support/php-cases.js';

const codes = (...ends) => ({ phpcs: ends.map((end) => `Generic.CodeAnalysis.UnusedFunctionParameter.Found${end}`) });

export default {
  valid: [
    passes('function f($a) {} function g($b) { return "$b"; }'),
    passes(
      'function g($a) { return compact("a"); } function h($a) { return func_get_args(); }',
      {},
      { unlikePhpcs: 'It does not see the uses through these functions.' },
    ),

    passes(
      'abstract class A implements B { function __construct(private $a) { f(); } function f($a) { return null; } abstract function g($a); }',
    ),
    passes('class A { function __set($name, $value) { f(); } }'),
  ],
  invalid: [
    reports('function f(«$a», $b, «$c») { return fn («$d») => $b; }', {}, codes('BeforeLastUsed', 'AfterLastUsed', '')),
    reports('class A extends B { «function» f(\n$a) { g(); } }', {}, codes('InExtendedClass')),
    reports(
      'class A extends B implements C {\nfunction f(«$a», $b, «$c») { g($b); } }',
      {},
      codes('InExtendedClassBeforeLastUsed', 'InExtendedClassAfterLastUsed'),
    ),
    reports(
      'class A implements C {\nfunction f(«$a», $b, «$c») { g($b); }\nfunction h(«$a») { g(); } }',
      {},
      codes('InImplementedInterfaceBeforeLastUsed', 'InImplementedInterfaceAfterLastUsed', 'InImplementedInterface'),
    ),
    reports('class A { function __invoke(«$a») { f(); } }'),
    reports('function f(Request $a, int «$b», $c) { g($c); }', { ignoreTypes: ['Request'] }),
  ],
};
