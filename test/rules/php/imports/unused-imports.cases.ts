import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'use A; /* @var A $a */',
      {},
      { unlikePhpcs: { 'SlevomatCodingStandard.Namespaces.UnusedUses': 'It reads tags only in docblocks.' } },
    ),
    passes(
      'use A, B, C\\D, E as F, G, H; use function i; use const J; #[A] function f(b $b) { try { "{$a[J]}"; } catch (D\\X) { i(F::class); } } class K extends G { use H; }',
      {},
      { unlikePhpcs: { 'SlevomatCodingStandard.Namespaces.UnusedUses': 'It reads one name of each statement.' } },
    ),
    passes(
      'use A, B, ORM; /** Text. @param list<A> $a {@see B}\n @ORM\\Id */',
      {},
      { unlikePhpcs: { 'SlevomatCodingStandard.Namespaces.UnusedUses': 'It reads one name of each statement.' } },
    ),
  ],
  invalid: [
    {
      code: '<?php\nnamespace A;\nuse «A\\B»;\nuse function «A\\f»;\nf(new B());\n',
      options: { ownNamespace: true, anyOwnName: true },
      fixed: '<?php\nnamespace A;\nuse function A\\f;\nf(new B());\n',
    },
    {
      code: '<?php\nuse «B»;\nnew B();\n',
      options: { ownNamespace: true, anyOwnName: true },
      fixed: '<?php\nnew B();\n',
    },
    fixes('namespace A; use «A\\B»; use C\\D; new B(); // d', 'namespace A; use C\\D; new B(); // d', {
      ownNamespace: true,
      anyMention: true,
    }),

    {
      code: '<?php\n\nuse «A\\B»;\n\n// B went.\nf(\\B::C, $a->B, B());\n',
      fixed: '<?php\n\n// B went.\nf(\\B::C, $a->B, B());\n',
    },
    fixes('use A\\{«B», C, «D»}; use «E», «F»; new C();', 'use A\\{C}; new C();'),
    fixes(
      'namespace A { use «B»; } namespace C { use B; new B(); }',
      'namespace A { } namespace C { use B; new B(); }',
    ),
    reports(
      'use «A»; /** @A */',
      { docblocks: false },
      { phpcs: ['SlevomatCodingStandard.Namespaces.UnusedUses.UnusedUse'] },
    ),
    reports('use «Test», «Slow»; /** @test @group Slow */', { ignoredTagNames: ['@test'], ignoredTags: ['@group'] }),
  ],
};
