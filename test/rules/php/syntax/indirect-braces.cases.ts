import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('$a->b; $a->{$b};')],
  invalid: [fixes('$a->«$b»;', '$a->{$b};')],
};
