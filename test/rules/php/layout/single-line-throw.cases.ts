import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('throw new A("b\nc");'), passes('f($a ?? throw $b,\n1);')],
  invalid: [
    fixes('«throw» new A(\n1, # b\n$c[\n2\n]\n);', 'throw new A(1, /* b */$c[2]);'),
    reports('«throw» new A(// */\n1);'),
  ],
};
