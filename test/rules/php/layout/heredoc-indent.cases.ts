import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('$a = <<<A\nb\nA;', { extra: '' })],
  invalid: [fixes('$a = <<<A\n {$b[\n1]}\n\n  c\n« A»;', '$a = <<<A\n    {$b[\n1]}\n\n     c\n    A;')],
};
