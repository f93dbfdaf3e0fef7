import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('use A;\nuse function b;', { betweenKinds: false }), passes('namespace A { use B; }')],
  invalid: [
    fixes('\n«use A;\n»use function b;', '\nuse A;\n\nuse function b;'),
    fixes('\n«use A;» «use B;\n»f();', '\nuse A;\nuse B;\n\nf();'),
  ],
};
