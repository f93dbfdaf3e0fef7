import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('f(...$a); f(... ); function g(&...$b) {}'), passes('f(... // why\n$a);', { mayBreak: true })],
  invalid: [
    fixes('f(«...» $a); [«...»\n$b]; function g(«...» $c) {}', 'f(...$a); [...$b]; function g(...$c) {}'),
    fixes('f(«...»$a, «...» $b);', 'f(...  $a, ...  $b);', { spaces: 2 }),
    reports('f(«...»/* why */$a);'),
  ],
};
