import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describeWith } from '../support/programs.js';
import { LINEPHANT, Project } from '../support/project.js';
import { acme, BANG, DEBUG, report, ruleset, run, standard, WITH } from './acme.js';

const php = (...lines: string[]) => ['<?php', '', ...lines, ''].join('\n');

describeWith('phpcs')("with the project's own phpcs", () => {
  test('whole files: odd paths, columns, comments, proven fixes, and a fault that both find', () => {
    const project = acme({
      'phpcs.xml': ruleset('<rule ref="Generic.PHP.LowerCaseKeyword"/><rule ref="Squiz.Classes.ValidClassName"/>'),
      '-a, b/é ü.php': php("\tif ('é😀'\t=== ! $a)", '\t\t$é = dump(1);'),
      'both.php': php('ECHO 1;', 'class a_b {}', 'ECHO 2; // linephant:ignore keyword-case'),
      'latin.php': Buffer.from(php('café();'), 'latin1'),
      'quiet.php': php(
        'dump(1); // phpcs:ignore Acme.House',
        `dump(2); // linephant:ignore ${DEBUG}`,
        '// linephant:disable Acme',
        'dump(3);',
      ),
      'skipped.php': php('echo 1;', '// linephant:ignoreFile', 'dump(1);'),
      'syntax.php': php('dump(1); echo (;'),
    });
    const { findings, places, unsupported, status, stderr } = report(project);
    expect(places).toEqual([
      `-a, b/é ü.php:3 ${BANG}`,
      `-a, b/é ü.php:4 ${DEBUG}`,
      'both.php:3 keyword-case',
      expect.stringMatching(/^both\.php:4 [\w-]+$/),
      'latin.php:3 Acme.House.Debug.Drink',
      'syntax.php:3 syntax',
    ]);
    expect(findings.slice(0, 2)).toMatchObject([
      { column: 15, endColumn: 16, severity: 'warning', fixable: true, phpcs: [BANG] },
      { column: 8, endColumn: 12, severity: 'error', fixable: false, message: 'Do not call dump()' },
    ]);
    expect(findings[4].message).toBe('No café');
    expect([status, stderr, unsupported, project.git('status', '--porcelain')]).toEqual([1, '', [], '']);
  });

  test('old findings stay quiet through edits, moves and renames', () => {
    const steps = Array.from({ length: 8 }, (_, index) => `step${index}();`);
    const project = acme({
      'src/limit': '5',
      'src/edited.php': php('dump($a);', ...steps, 'dump($moved);'),
      'src/grows.php': php('echo 1;'),
      'src/old name.php': php('dump($renamed);', ...steps.map((step) => `other_${step}`)),
      'removed.php': php('dump($rescued);'),
    });
    project.git('mv', 'src/old name.php', 'src/new name.php');
    project.git('rm', 'removed.php');
    project.write({
      'src/edited.php': php('dump($a, $b);', ...steps, 'echo 1;', 'echo 2;').replace('<?php', '<?php // Note'),
      'src/grows.php': php('echo 1;', 'echo 2;', 'echo 3;', 'echo 4;'),
      'added.php': php('dump($moved);', 'dump($rescued);', 'dump($fresh);'),
    });
    expect(report(project, '--base', 'HEAD').places).toEqual([
      `added.php:5 ${DEBUG}`,
      'src/grows.php:1 Acme.House.Length.Over',
    ]);
  });

  test('it checks the index or standard input, and not the file on disk', () => {
    const project = acme({ 'a.php': php('dump(0);') });
    project.write({ 'a.php': php('dump(0);', 'echo 1;', 'dump($staged);') }).git('add', 'a.php');
    project.write({ 'a.php': php('echo 1;') });
    expect(report(project, '--staged').places).toEqual([`a.php:5 ${DEBUG}`]);
    const args = [LINEPHANT, 'check', ...WITH, '--stdin-path', 'new/b.php'];
    const { stdout } = spawnSync(process.execPath, args, { cwd: project.root, input: php('dump(1);') });
    expect(String(stdout)).toContain(`new/b.php:3:1: error: Do not call dump() [${DEBUG}]`);
  });

  test("under --as-app, a change cannot pick its own ruleset, and a ruleset's reports write nothing", () => {
    const settings = { 'report-checkstyle': 'out.xml', report: 'summary', cache: 'out.cache', basepath: 'src' };
    const args = Object.entries(settings).map(([name, value]) => `<arg name="${name}" value="${value}"/>`);
    const patterns = '<exclude-pattern>*/scrap/*</exclude-pattern>';
    const project = acme({ 'phpcs.xml': ruleset(`${args.join('')}<arg value="ps"/>${patterns}`) });
    project.write({ 'phpcs.xml': '<ruleset name="None"/>', 'src/a.php': php('dump(1);'), 'b.php': php() });
    // Copies in this temporary folder would be excluded.
    const elsewhere = new Project({ 'scrap/.keep': '' });
    const env = { TMPDIR: elsewhere.path('scrap'), XDG_CACHE_HOME: elsewhere.root };
    const { stdout, stderr } = run(project, ['check', ...WITH, '--base', 'HEAD', '--as-app'], env);
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^src\/a\.php:3:1: .*\n1 error in 2 files\.\n$/s), '']);
    expect(['out.xml', 'out.cache'].filter((name) => existsSync(project.path(name)))).toEqual([]);
  });

  test('a package has its own ruleset, and an installed standard chooses files too', () => {
    const project = acme({
      'phpcs.xml': ruleset('<rule ref="./vendor/acme/ruleset.xml"/>'),
      'vendor/acme/ruleset.xml': standard(
        '<arg name="extensions" value="php,module"/><exclude-pattern>*/legacy/*</exclude-pattern>',
      ),
      'shop.module': php('dump(1);'),
      'notes.md': php('dump(1);'),
      'legacy/a.php': php('dump(1);'),
      'pkg/phpcs.xml': '<ruleset name="P"><rule ref="Generic.Files.InlineHTML"/></ruleset>',
      'pkg/a.php': '<p><?php dump(1);\n',
    });
    // The installed files are not in the commit, so linephant reads nothing of them.
    const { places, status, stderr } = report(project, '--config-from', 'HEAD');
    expect(stderr).toContain('phpcs leaves out 1 file, such as legacy/a.php');
    expect([status, places]).toEqual([1, [expect.stringMatching(/^pkg\/a\.php:1 /), `shop.module:3 ${DEBUG}`]]);
  });

  test('a sniff that throws is no pass, whatever fail-on says', () => {
    const project = acme({ '.github/linephant.yml': 'review: { fail-on: never }\n' });
    project.write({ 'a.php': php('explode_sniff();') });
    expect(report(project, '--base', 'HEAD', '--as-app')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a\.php: phpcs could not finish it: .*Out of tea/),
    });
  });

  test('a ruleset that phpcs refuses ends in its words', () => {
    const project = acme({ 'phpcs.xml': ruleset('<rule ref="Nowhere"/>'), 'a.php': php() });
    expect(project.linephant('check', ...WITH)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/phpcs failed with status \d+\. It said:\n {2}\| .*"Nowhere"/),
    });
  });
});
