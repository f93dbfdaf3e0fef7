import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('namespace A; class B {}'),
    passes('namespace { class A {} }'),
    passes('new class {};'),
    passes('namespace A\\B; class C {}', { vendor: true }),
  ],
  invalid: [
    reports('«interface A» {} «trait B» {}'),
    reports('namespace A; «class B» {}', { vendor: true }, { phpcs: [] }),
  ],
};
