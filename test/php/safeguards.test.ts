import { parsePhp } from '../../src/php/php-file.js';
import { isLayoutOnly } from '../../src/php/proof/layout-only.js';
import { SAFEGUARDS } from '../../src/php/proof/safeguards/index.js';
import { sameMeaning } from '../../src/php/proof/same-meaning.js';
import { Source } from '../../src/text/source.js';
import { open } from '../support/lint.js';

const parse = (code, phpVersion) =>
  parsePhp(Source.decode(Buffer.from(code.includes('<?') ? code : `<?php ${code}`)), { path: 'a.php', phpVersion });

/** Before, after, the last PHP that cannot read the result, and the first that can. */
const NEWER = [
  ['$a = array(1);', '$a = [1];', 503, 504],
  ['<?php echo 1;', '<?= 1;', 503, 504],
  ['echo "A";', 'echo "\\u{41}";', 506, 700],
  ['use A\\B; use A\\C;', 'use A\\{B, C};', 506, 700],
  ['$a = (yield $b);  echo (yield $b);', '$a = (yield $b); echo yield $b;', 506, 700],
  ['class A { const B = 1; }', 'class A { public const B = 1; }', 700, 701],
  ['list($a) = $b;', '[$a] = $b;', 700, 701],
  ['f(1);', 'f(1,);', 702, 703],
  ['function f($a) {}', 'function f($a,) {}', 704, 800],
  ['#[A]\nfunction f() {}', '#[A] function f() {}', 704, 800],
  ['#[A(1)]\nfunction f() {}', '#[A(\n1)]\nfunction f() {}', 704, 800],
  ['#[A]\nclass B { const C = 1; }', '#[A]\nclass B { public const C = 1; }', 700, 701],
];

// Before, after, and the project's PHP or the allowed.
const EXAMPLES = {
  keepsByteOrderMark: {
    refused: [['\uFEFF<?php f();', 'f();']],
    allowed: [['\uFEFF<?php f();', 'f();', { allowed: ['file-edges'] }]],
  },
  keepsAnnotations: {
    refused: [
      [
        'namespace A; /** @Entity */ class B extends \\C\\Entity {}',
        'namespace A; use C\\Entity; /** @Entity */ class B extends Entity {}',
      ],
      ['use C\\Mapping as ORM; /** @ORM\\Entity */ class B {}', '/** @ORM\\Entity */ class B {}'],
    ],
    allowed: [['use C\\D, C\\Entity; /** @Entity */ class B {}', 'use C\\Entity; /** @Entity */ class B {}']],
  },
  keepsComments: {
    refused: [
      ['f(); // a', 'f();'],
      ['f(); // a', 'f(); // b'],
    ],
    allowed: [
      ['/* a\n  b */ // c', '// c\n/* a\n\tb */'],
      ['f(); // a', 'f(); // b', { allowed: ['comments'] }],
    ],
  },
  keepsAssertions: {
    refused: [
      ['assert($a === NULL);', 'assert($a === null);'],
      ['use A\\B; \\assert($c instanceof \\A\\B);', 'use A\\B; \\assert($c instanceof B);'],
    ],
    allowed: [
      ['assert($a==array("b")); f(NULL);', "assert($a == ['b']); f(null);"],
      ["assert($a === NULL, 'b'); $c->assert(NULL);", "assert($a === null, 'b'); $c->assert(null);"],
    ],
  },
  keepsReading: {
    refused: [['class A extends \\B {}', 'class A extends\\B {}']],
    allowed: [['class A extends\\B {}', 'class A extends \\B {}']],
  },
  addsNoFlexibleHeredoc: {
    refused: [['f(<<<A\nb\nA\n);', 'f(<<<A\nb\nA);']],
    allowed: [['f(<<<A\n b\n A\n);', 'f(<<<A\n b\n A);']],
  },
  addsNoRemovedSyntax: {
    refused: [
      ['$a[0]; $b{0};', '$a{0}; $b{0};'],
      ['(float) $a;', '(real) $a;'],
      ['<?php f();', '<? f();'],
      ['// [1] a', '#[1] a', { allowed: ['comments'] }],
    ],
    allowed: [
      ['$a{0}; $b{0};', '$a[0]; $b{0};'],
      ['<? if ($a) f();', '<? if ($a) { f(); }'],
    ],
  },
  needsNoNewerPhp: {
    refused: NEWER.map(([before, after, php]) => [before, after, { php }]),
    allowed: [
      ...NEWER.map(([before, after, , php]) => [before, after, { php }]),
      ['$a = array($b ?? 1);', '$a = [$b ?? 1];', { php: 503 }],
      ['#[A]\n#[B]\nfunction f() {}', '#[A] #[B]\nfunction f() {}', { php: 704 }],
    ],
  },
};

function judge([old, fixed, { php, allowed } = {}]) {
  const given = [parse(old, php), parse(fixed, php), new Set(allowed)];
  const objections = Object.keys(SAFEGUARDS).filter((name) => !SAFEGUARDS[name](...given));
  return { proven: sameMeaning(...given), objections };
}

describe.each(Object.keys(SAFEGUARDS))('%s', (name) => {
  test.each(EXAMPLES[name].refused)('refuses to turn %j into %j', (...change) => {
    expect(judge(change)).toEqual({ proven: false, objections: [name] });
  });

  test.each(EXAMPLES[name].allowed)('lets %j become %j', (...change) => {
    expect(judge(change)).toEqual({ proven: true, objections: [] });
  });
});

test('where PHP 7 must run, white space on the line of an attribute needs the full proof', () => {
  const code = '<?php\n#[A]\nfunction f() {}';
  const joining = [{ start: code.indexOf('\nfunction'), end: code.indexOf('function'), text: ' ' }];
  expect([704, 800].map((php) => isLayoutOnly(parse(code, php), joining))).toEqual([false, true]);
});

test("the project's PHP reaches the proof", async () => {
  const isProven = async (php) => {
    const { linter } = await open({ 'composer.json': JSON.stringify({ require: { php } }), 'a.php': '' }, 'a.php');
    return linter.sameMeaning('a.php', new Source('<?php list($a) = $b;'), new Source('<?php [$a] = $b;'));
  };
  expect([await isProven('>=7.0'), await isProven('>=7.1')]).toEqual([false, true]);
});
