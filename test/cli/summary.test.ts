import { CONFIG, php } from '../review/changes.js';
import { Project } from '../support/project.js';

const project = (files) => Project.committed({ [CONFIG]: 'extends: psr12\n', ...files });
const times = (count, line) => Array.from({ length: count }, () => line);

test('--format summary counts by rule, the commonest first', () => {
  const files = { 'a.php': php('ECHO 1;', '$a = NULL;', 'ECHO 2;'), 'b.php': php('ECHO 3;', `// ${'x '.repeat(70)}x`) };
  expect(project(files).linephant('check', '--format', 'summary')).toMatchObject({
    status: 1,
    stdout: [
      '   errors warnings    files  rule',
      '        3        0        2  keyword-case',
      '        0        1        1  line-length',
      '        1        0        1  literal-case',
      '',
      '4 errors and 1 warning in 2 files.',
      'Run `linephant fix` to fix what can be fixed safely.',
      '',
    ].join('\n'),
  });
});

test('--format summary has no table where nothing is found', () => {
  expect(project({ 'a.php': php('echo 1;') }).linephant('check', '--format', 'summary').stdout).toBe(
    'No findings in 1 file.\n',
  );
});

test('only a long report ends with the commonest rules and the next step', () => {
  const others = ['$a = NULL;', '$a=1;', 'f( 1);', '$b = (integer) 1;', '$c = new C;'];
  const long = project({ 'a.php': php(...times(50, 'ECHO 1;')) });
  expect(long.linephant('check').stdout).not.toMatch(/commonest|baseline/);

  long.write({ 'b.php': php(...others) });
  expect(long.linephant('check').stdout).toMatch(
    /\nThe commonest rules:\n.*\n +50 +0 +1 {2}keyword-case\n(?:.*\n){4}.* the 1 other rule too\.\n\n55 errors[^]*`linephant baseline`.*\n.*init --print.*\n$/,
  );
});

test('a long report on a change does not advise a baseline', () => {
  const changed = project({}).write({ 'a.php': php(...times(51, 'ECHO 1;')) });
  const { stdout } = changed.linephant('check', '--base', 'HEAD');
  expect([stdout.includes('commonest'), stdout.includes('baseline')]).toEqual([true, false]);
});
