import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'class ATest { function setUp(): void {} function testB(): int {} } class Probe { function test(): void {} }',
    ),
  ],
  invalid: [loud('class ATest { function testB(): «void» {} }')],
};
