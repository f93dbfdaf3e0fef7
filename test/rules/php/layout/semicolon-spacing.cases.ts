import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('f() /* why */;'),
    passes('for ( ; ; ) { ; } f(); ;'),
    passes('$a->b()\n    ->c()\n;', { mayBreak: true }),
  ],
  invalid: [
    fixes('f() /* why */«;» for (/* none */ «;» ; ) {}', 'f(); /* why */ for (/* none */; ; ) {}', {
      allowComments: false,
    }),
    fixes('switch ($a) { case 1: «;» }', 'switch ($a) { case 1:; }', {}, { phpcs: [] }),
    fixes('f() «;» for ($a «;» $b\n«;» ) {}', 'f(); for ($a; $b; ) {}'),
    fixes('f() // why\n«;»\ng();', 'f(); // why\ng();'),
  ],
};
