import { LINEPHANT, Project } from '../support/project.js';

const project = new Project({
  'a.php': `<?php\n\n${'$a = NULL;\n'.repeat(2000)}`,
  // Node sets a pipe not to block when it opens it as a socket.
  'no-block.cjs': "globalThis.pipe = new (require('net').Socket)({ fd: +process.env.PIPE, readable: false }).unref();",
});
const shell = (line, env = {}) => project.run('sh', ['-c', line, process.execPath, LINEPHANT], env);
const { stdout: report } = project.linephant('check', '--format', 'json', 'a.php');

test('waits for a slow reader of a pipe that does not block', () => {
  const line = '"$0" -r ./no-block.cjs "$1" check --format json a.php | { sleep 2; cat; }';
  expect(report.length).toBeGreaterThan(1 << 17);
  expect(shell(line, { PIPE: '1' })).toMatchObject({ stdout: report, stderr: '' });
});

test('waits for a slow writer of a pipe that does not block', () => {
  const writer = '{ head -n 10 a.php; sleep 2; tail -n +11 a.php; }';
  const line = `${writer} | "$0" -r ./no-block.cjs "$1" check --format json --stdin-path a.php`;
  expect(shell(line, { PIPE: '0' })).toMatchObject({ stdout: report, stderr: '' });
});

test('a report that cannot be written fails the run', () => {
  expect(shell('"$0" "$1" check a.php 1< a.php')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write the report'),
  });
});

test.each(['1', '2'])('many notes reach a slow reader of standard error, with pipe %s set not to block', (PIPE) => {
  const names = Array.from({ length: 600 }, (_, index) => `${'long-'.repeat(30)}${index}.php`);
  const noisy = new Project({
    ...Object.fromEntries(names.map((name) => [`made/${name}`, '<?php // @generated\n'])),
    'no-block.cjs': project.read('no-block.cjs'),
  });
  const line = '"$0" -r ./no-block.cjs "$1" check made/*.php 2>&1 | { sleep 2; cat; }';
  const { stdout } = noisy.run('sh', ['-c', line, process.execPath, LINEPHANT], { PIPE });
  expect(stdout.match(/Skipped\./g)).toHaveLength(names.length);
  expect(stdout).toContain('No findings');
});
