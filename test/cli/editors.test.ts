import { chmodSync, readFileSync } from 'node:fs';
import { LINEPHANT, Project } from '../support/project.js';

test("the manual's task for VS Code finds the place of a finding", () => {
  const [{ command, problemMatcher }] = JSON.parse(
    /```json\n(.*?)```/s.exec(readFileSync('docs/install.md', 'utf8'))[1],
  ).tasks;
  const project = new Project({
    'vendor/bin/linephant': `#!/bin/sh\nexec '${process.execPath}' '${LINEPHANT}' "$@"\n`,
    'src/my cart.php': '<?php\n\n$a = NULL;\n',
  });
  chmodSync(project.path('vendor/bin/linephant'), 0o755);
  const { stdout } = project.run('sh', ['-c', command], { FILE: 'src/my cart.php' });
  const { regexp, file, line, column, severity, code } = problemMatcher.pattern;
  const matches = stdout
    .split('\n')
    .map((each) => new RegExp(regexp).exec(each))
    .filter(Boolean);
  expect(matches.map((match) => [file, line, column, severity, code].map((group) => match[group]))).toEqual([
    ['src/my cart.php', '3', '6', 'error', 'literal-case'],
  ]);
});
