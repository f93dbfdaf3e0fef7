import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('if ($a) { b(); }'), passes('use A\\{B, C};'), passes('namespace { }', { namespaces: true })],
  invalid: [
    fixes('if ($a) { «{»b();} }', 'if ($a) { b(); }'),
    fixes('use A\\«{»B};', 'use A\\B;'),
    fixes('namespace A «{» b();}', 'namespace A; b();', { namespaces: true }),
  ],
};
