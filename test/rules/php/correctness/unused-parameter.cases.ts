import { loud, quiet } from '../../../support/php-cases.js';

const codes = (...ends) => ({ phpcs: ends.map((end) => `Generic.CodeAnalysis.UnusedFunctionParameter.Found${end}`) });

export default {
  valid: [
    quiet(
      'function f($a) {} function g($a, $b) { return compact("a") . "$b"; } function h($a) { return func_get_args(); }',
    ),
    quiet(
      'abstract class A implements B { function __construct(private $a) { f(); } function f($a) { return null; } abstract function g($a); }',
    ),
  ],
  invalid: [
    loud('function f(«$a», $b, «$c») { return fn («$d») => $b; }', {}, codes('BeforeLastUsed', 'AfterLastUsed', '')),
    loud('class A extends B { «function» f(\n$a) { g(); } }', {}, codes('InExtendedClass')),
  ],
};
