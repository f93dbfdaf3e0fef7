import { parse } from 'yaml';
import { learnStyle } from '../../src/learn/learn.js';
import { reviewChange } from '../../src/review/review-change.js';
import { changeOf, findingsOf, php } from '../review/changes.js';
import { classes, codeIgniterClass, paddedClass, psr12Class, twoSpaceClass } from './styles.js';

const learn = (files: Record<string, string>) =>
  learnStyle({ sample: Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })) });

async function rulesBrokenBy(files: Record<string, string>, config: string) {
  const review = await reviewChange(changeOf({}, files, { config }), { suggest: false });
  expect(review.unchecked).toEqual([]);
  return [...new Set(findingsOf(review).map(({ rule }) => rule))];
}

describe('learning', () => {
  test('a style of its own leaves no finding, and code in another style is caught', async () => {
    const { config, isPlainlyPsr12 } = await learn(classes(paddedClass));

    expect(isPlainlyPsr12).toBe(false);
    expect(config).toMatch(/indent-character: .*tabs.* # from \d+ findings to 0/);
    expect(await rulesBrokenBy(classes(paddedClass), config)).toEqual([]);
    expect(await rulesBrokenBy({ 'a.php': psr12Class('A').replace("'one'", '"one"') }, config)).toEqual(
      expect.arrayContaining(['indent-character', 'brace-style', 'call-spacing', 'naming', 'quotes']),
    );
  });

  test('code written by another guide gets that preset', async () => {
    const { config } = await learn(classes(codeIgniterClass, 4, 'models'));
    expect(parse(config).extends).toBe('codeigniter');
  });

  test.each([
    ['laravel', "! $a || $a === null ? f(\n    $a.'b'\n) : 1"],
    ['symfony', "!$a || null === $a ? f(\n    $a.'b',\n) : 1"],
    ['per-cs', "!$a || $a === null ? f(\n    $a . 'b',\n) : 1"],
    ['psr12', "!$a || null === $a ? f(\n    $a . 'b'\n) : 1"],
  ])('the habits of %s', async (preset, expression) => {
    const { config } = await learn({ 'a.php': `<?php\n\n${`$b = ${expression};\n`.repeat(6)}` });
    expect(parse(config).extends).toBe(preset);
  });

  test('the size of the indent', async () => {
    const { config } = await learn(classes(twoSpaceClass));
    expect(parse(config).rules.indent).toEqual({ size: 2 });
    expect(await rulesBrokenBy({ 'a.php': psr12Class('A') }, config)).toEqual(['indent']);
  });

  test('a slip changes no rule, and a habit turns one off', async () => {
    const slip = { 'src/Odd.php': psr12Class('Odd').replaceAll(';\n', '; \n') };
    const habit = classes((name) => psr12Class(name).replace('namespace Shop;\n\n', ''));
    expect(await learn({ ...classes(psr12Class), ...slip })).toEqual({
      isPlainlyPsr12: true,
      config: expect.not.stringContaining('trailing-whitespace'),
    });
    expect(parse((await learn(habit)).config).rules['namespace-required']).toBe('off');
  });

  test('a bundled library is excused, and the rule stays on for the rest', async () => {
    const files = { ...classes(psr12Class, 20), ...classes(paddedClass, 5, 'lib/[old] mailer') };
    const { config } = await learn(files);
    expect(await rulesBrokenBy(files, config)).toEqual([]);
    expect(await rulesBrokenBy({ 'src/A.php': paddedClass('A') }, config)).toContain('indent-character');
  });

  test('files that no rule can see teach nothing', async () => {
    const { config } = await learn({ 'a.php': '<?php (', 'b.php': '<?php // @generated\nECHO 1;' });
    expect(parse(config)).toEqual({ extends: 'psr12' });
  });
});

describe('a review without a configuration', () => {
  const review = (base: Record<string, string>, added: string, config = '') =>
    reviewChange(changeOf(base, { ...base, 'new.php': added }, { config }), { learn: true });

  test('comments by PSR-12 where the code plainly follows it, and does not fail', async () => {
    const result = await review(classes(psr12Class), php('ECHO 1;'));
    expect(result).toMatchObject({ verdict: 'success', styleChecked: true, groups: [{ suggestion: ['echo 1;'] }] });
    expect(result.offeredConfig).toContain('extends: psr12');
  });

  test('is silent on style elsewhere, and offers what fits', async () => {
    const result = await review(classes(paddedClass), php('ECHO 1;'));
    expect(result).toMatchObject({ verdict: 'success', styleChecked: false, groups: [] });
    expect(result.offeredConfig).toContain('tabs');
  });

  test('fails for a syntax error', async () => {
    expect((await review(classes(paddedClass), php('echo (;'))).verdict).toBe('failure');
  });

  test('learns nothing once there is a configuration', async () => {
    const result = await review(classes(paddedClass), php('ECHO 1;'), 'extends: psr12\n');
    expect([result.verdict, result.offeredConfig]).toEqual(['failure', undefined]);
  });
});
