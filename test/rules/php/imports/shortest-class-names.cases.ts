import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('namespace A; /** @template T\n * @param \\P\\T $a */ function f(\\P\\U $a, U $b) {}', { addImports: true }),
    passes('namespace A; use B; new \\B;', { allowGlobalNames: true }),
  ],
  invalid: [
    fixes('use A\\B; /** @var ?«\\A\\B\\C» */ new «A\\B»;', 'use A\\B; /** @var ?B\\C */ new B;'),
    fixes('namespace A;\nnew «\\B\\C»;', 'namespace A;\nuse B\\C;\nnew C;', { addImports: true }),
    fixes(
      'namespace N;\nnew «\\P\\A»; new «\\P\\B»; new «\\P\\C»; new «\\P\\D»; new «\\P\\E»; new «\\P\\F»; new «\\P\\G»; new «\\P\\H»; new «\\P\\I»;',
      'namespace N;\nuse P\\A;\nuse P\\B;\nuse P\\C;\nuse P\\D;\nuse P\\E;\nuse P\\F;\nuse P\\G;\nuse P\\H;\nuse P\\I;\nnew A; new B; new C; new D; new E; new F; new G; new H; new I;',
      { addImports: true },
    ),
  ],
};
