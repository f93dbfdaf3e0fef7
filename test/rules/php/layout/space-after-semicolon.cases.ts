import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('a(); b();   // why\nfor (; ;);')],
  invalid: [
    fixes('a()«;»b()«;»  c();', 'a(); b(); c();'),
    fixes('for («;» «;» );', 'for (;;);', { tightEmptyParts: true }),
  ],
};
