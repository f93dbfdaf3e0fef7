import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class ATest { function setUp(): void {} function testB(): int {} } class Probe { function test(): void {} }',
    ),
  ],
  invalid: [reports('class ATest { function testB(): «void» {} }')],
};
