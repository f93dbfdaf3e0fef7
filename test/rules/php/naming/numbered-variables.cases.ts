import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('$sha1 = $sha256 = $line2 = $line = 1; function f($line1) {}')],
  invalid: [loud('function f($box1, «$box2») { «$box10» = 1; }', {}, { messages: ['from `$box1`', 'from `$box1`'] })],
};
