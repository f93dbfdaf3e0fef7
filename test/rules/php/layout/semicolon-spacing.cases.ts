import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('for ( ; ; ) { ; } f(); ;'), passes('$a->b()\n    ->c()\n;', { mayBreak: true })],
  invalid: [
    fixes('f() «;» for ($a «;» $b\n«;» ) {}', 'f(); for ($a; $b; ) {}'),
    fixes('f() // why\n«;»\ng();', 'f(); // why\ng();'),
  ],
};
