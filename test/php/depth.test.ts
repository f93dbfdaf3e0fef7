import { linterUnder } from '../support/preset-linter.js';

test.each([
  ['1,000 branches', `if ($a) {\n}${' else if ($a) {\n}'.repeat(1000)}`],
  ['499 nested blocks', `${'if ($a) {\n'.repeat(499)}${'}\n'.repeat(499)}`],
])('%s are checked and fixed', async (_, code) => {
  const { places, fixed } = await linterUnder('extends: psr12', 'a.php');
  const text = `<?php\n\n${code.trim()}\n`;
  expect(places(text).length).toBeGreaterThan(900);
  expect(places(fixed(text)).filter((place) => !place.endsWith('line-length'))).toEqual([]);
});
