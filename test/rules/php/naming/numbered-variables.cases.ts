import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('$sha1 = $sha256 = $line2 = $line = 1; function f($line1) {}')],
  invalid: [
    reports('function f($box1, «$box2») { «$box10» = 1; }', {}, { messages: ['from `$box1`', 'from `$box1`'] }),
  ],
};
