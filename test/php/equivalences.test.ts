import { parsePhp } from '../../src/php/php-file.js';
import { Rewrites } from '../../src/php/proof/canonical-form.js';
import { areEquivalent } from '../../src/php/proof/compare.js';
import { EQUIVALENCES } from '../../src/php/proof/equivalences/index.js';
import { Source } from '../../src/text/source.js';
import { EXAMPLES } from './equivalences.js';

/** In both directions. */
function verdicts(equivalences, [left, right, { php, allowed } = {}]) {
  const [a, b] = [left, right].map((code) => parsePhp(new Source(`<?php ${code}`), { path: 'a.php', phpVersion: php }));
  const terms = [new Set(allowed), new Rewrites(equivalences)];
  return [areEquivalent(a, b, ...terms), areEquivalent(b, a, ...terms)];
}

const all = Object.values(EQUIVALENCES);

describe.each(Object.keys(EQUIVALENCES))('%s', (name) => {
  const others = all.filter((equivalence) => equivalence !== EQUIVALENCES[name]);

  test.each(EXAMPLES[name].same)('is what makes %j equal to %j', (...pair) => {
    expect([verdicts(all, pair), verdicts(others, pair)]).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  test.each(EXAMPLES[name].different)('tells %j from %j', (...pair) => {
    expect(verdicts(all, pair)).toEqual([false, false]);
  });
});

test('layout and the case of keywords need no equivalence', () => {
  expect(verdicts([], ['IF($a<>1){ECHO 1;}', 'if ($a != 1) {\n  echo 1;\n}'])).toEqual([true, true]);
});

test('two equivalences cannot rewrite one token', () => {
  expect(() => new Rewrites([EQUIVALENCES.elseIf, EQUIVALENCES.elseIf])).toThrow('ElseIf');
});
