import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      "define('ROOT', 1);\ndefine('LIB', ROOT . 2);\n\ndefine('A_2', 1);\ndefine('A_10', 1); function a() {} function B() {}",
    ),
    quiet('global $b, $a;', { kinds: ['functions'] }),
  ],
  invalid: [
    loud('global $c, «$b», $a;', {}, { messages: ['Put `$b` before `$c`.'] }),
    loud("const B = 1;\ndefine(«'A'», 2); function send() {} f(); function «add»() {}"),
  ],
};
