import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      "define('ROOT', 1);\ndefine('LIB', ROOT . 2);\n\ndefine('A_2', 1);\ndefine('A_10', 1); function a() {} function B() {}",
    ),
    passes('global $b, $a;', { kinds: ['functions'] }),
  ],
  invalid: [
    reports('global $c, «$b», $a;', {}, { messages: ['Put `$b` before `$c`.'] }),
    reports("const B = 1;\ndefine(«'A'», 2); function send() {} f(); function «add»() {}"),
  ],
};
