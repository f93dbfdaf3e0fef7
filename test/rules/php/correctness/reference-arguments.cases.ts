import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'end($a); count(f()); array_push($a, f()); current(f()); extract(f()); array_multisort(f(), $a); $o->end(f());',
    ),
    quiet('function &items() { return $a; } sort(items());'),
  ],
  invalid: [
    loud('end((«f»()));'),
    loud('end(«explode»($a, $b)); array_shift($o->«all»()); preg_match($a, $b, «f»());'),
  ],
};
