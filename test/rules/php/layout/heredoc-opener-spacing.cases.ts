import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('echo <<<A\n<<< B\nA;')],
  invalid: [fixes("echo «<<< »A\n$b\nA . «b<<<\t»'C'\nd\nC;", "echo <<<A\n$b\nA . b<<<'C'\nd\nC;")],
};
