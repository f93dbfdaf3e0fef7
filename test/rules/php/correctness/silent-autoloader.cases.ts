import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('$f = fn () => throw $a; function on($f) { spl_autoload_register($f); }'),
    passes(
      'spl_autoload_register(function ($c) { try { throw $a; } catch (E) {} $f = function () { return 1; }; return null; });',
    ),
    passes('spl_autoload_register("load"); class A { function load() { throw $a; } }'),
    passes('spl_autoload_register(fn ($c) => find($c)); spl_autoload_register();'),
  ],
  invalid: [
    reports('$f = function ($c) { «throw» $c; }; spl_autoload_register($f);'),
    reports('\\spl_autoload_register(static fn ($c) => find($c) or «throw» $a);'),
    reports(
      'function load($c) { «trigger_error»($c); «return» false; } spl_autoload_register(__NAMESPACE__ . "\\load");',
    ),
    reports(
      'class A { function on() { spl_autoload_register([$this, "load"]); spl_autoload_register($this->load(...)); } function load() { «throw» $a; } }',
    ),
    reports(
      'class A { static function load() { «throw» $a; } } spl_autoload_register("A::load"); function __autoload($c) { «return» true; }',
    ),
  ],
};
