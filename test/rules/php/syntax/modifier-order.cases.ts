import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class A { final public static function f() {} readonly public int $a; static final function g() {} }'),
  ],
  invalid: [
    mended(
      'class A { «static» public final function f() {} }',
      'class A { final public static function f() {} }',
      {},
      {
        phpcs: ['StaticBeforeVisibility', 'FinalAfterVisibility'].map(
          (code) => `PSR2.Methods.MethodDeclaration.${code}`,
        ),
      },
    ),
    mended(
      'class A { static /* why */ private «$a»; public «final» const B = 1; }',
      'class A { private /* why */ static $a; final public const B = 1; }',
    ),
    mended(
      '«readonly» final class A { «readonly» private(set) public int $a; }',
      'final readonly class A { public private(set) readonly int $a; }',
      { complete: true },
    ),
  ],
};
