import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { final public static function f() {} readonly public int $a; static final function g() {} }'),
    passes('readonly final class A { function __construct(readonly public int $a) {} }', {
      completeForProperties: true,
    }),
  ],
  invalid: [
    fixes('abstract class A { public «abstract» function f(); }', 'abstract class A { abstract public function f(); }'),
    fixes(
      'class A { «static» public final function f() {} }',
      'class A { final public static function f() {} }',
      {},
      {
        phpcs: ['FinalAfterVisibility', 'StaticBeforeVisibility'].map(
          (code) => `PSR2.Methods.MethodDeclaration.${code}`,
        ),
      },
    ),
    fixes(
      'class A { static /* why */ private «$a»; public «final» const B = 1; }',
      'class A { private /* why */ static $a; final public const B = 1; }',
    ),
    fixes(
      '«readonly» final class A { «readonly» private(set) public int $a; }',
      'final readonly class A { public private(set) readonly int $a; }',
      { complete: true },
    ),
    fixes(
      '«readonly» abstract class A { public «final» const B = 1; }',
      'abstract readonly class A { final public const B = 1; }',
      { complete: true },
      {
        phpcs: [
          'Universal.Classes.ModifierKeywordOrder.Incorrect',
          'Universal.Constants.ModifierKeywordOrder.Incorrect',
        ],
      },
    ),
    fixes(
      'abstract class A {\npublic «final» int $a;\npublic «abstract» int $b { get; }\n«static» private(set) int $c; }',
      'abstract class A {\nfinal public int $a;\nabstract public int $b { get; }\nprivate(set) static int $c; }',
      { completeForProperties: true },
    ),
  ],
};
