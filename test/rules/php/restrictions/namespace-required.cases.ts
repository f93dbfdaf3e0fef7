import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('namespace A; class B {}'),
    quiet('namespace { class A {} }'),
    quiet('new class {};'),
    quiet('namespace A\\B; class C {}', { vendor: true }),
  ],
  invalid: [loud('«interface A» {} «trait B» {}'), loud('namespace A; «class B» {}', { vendor: true }, { phpcs: [] })],
};
