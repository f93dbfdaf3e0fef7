import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('$f = fn () => throw $a; function on($f) { spl_autoload_register($f); }'),
    quiet(
      'spl_autoload_register(function ($c) { try { throw $a; } catch (E) {} $f = function () { return 1; }; return null; });',
    ),
    quiet('spl_autoload_register("load"); class A { function load() { throw $a; } }'),
    quiet('spl_autoload_register(fn ($c) => find($c)); spl_autoload_register();'),
  ],
  invalid: [
    loud('$f = function ($c) { «throw» $c; }; spl_autoload_register($f);'),
    loud('\\spl_autoload_register(static fn ($c) => find($c) or «throw» $a);'),
    loud('function load($c) { «trigger_error»($c); «return» false; } spl_autoload_register(__NAMESPACE__ . "\\load");'),
    loud(
      'class A { function on() { spl_autoload_register([$this, "load"]); spl_autoload_register($this->load(...)); } function load() { «throw» $a; } }',
    ),
    loud(
      'class A { static function load() { «throw» $a; } } spl_autoload_register("A::load"); function __autoload($c) { «return» true; }',
    ),
  ],
};
