import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('namespace A; namespace\\f();')],
  invalid: [
    reports('namespace A; «namespace» B;', {}, { phpcs: ['Universal.Namespaces.OneDeclarationPerFile.MultipleFound'] }),
    reports('namespace A {}\n«namespace» {}\n«namespace» A {}'),
  ],
};
