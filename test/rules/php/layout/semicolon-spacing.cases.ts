import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('for ( ; ; ) { ; } f(); ;'), quiet('$a->b()\n    ->c()\n;', { mayBreak: true })],
  invalid: [
    mended('f() «;» for ($a «;» $b\n«;» ) {}', 'f(); for ($a; $b; ) {}'),
    mended('f() // why\n«;»\ng();', 'f(); // why\ng();'),
  ],
};
