import { passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('use A; class B { use C, D; }'), passes('use A\\{B, C};', { allowGroups: true })],
  invalid: [
    { code: '<?php\n«use» function a, b as c;\n', fixed: '<?php\nuse function a;\nuse function b as c;\n' },
    { code: '<?php\n«use» A\\{B as C, function d,};\n', fixed: '<?php\nuse A\\B as C;\nuse function A\\d;\n' },
    { code: '<?php\n«use» A\\{B, /* why */ C};\n', fixed: null },
  ],
};
