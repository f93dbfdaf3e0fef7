import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'end($a); count(f()); array_push($a, f()); current(f()); extract(f()); array_multisort(f(), $a); $o->end(f());',
    ),
    passes('function &items() { return $a; } sort(items());'),
  ],
  invalid: [
    reports('end((«f»()));'),
    reports('end(«explode»($a, $b)); array_shift($o->«all»()); preg_match($a, $b, «f»());'),
  ],
};
