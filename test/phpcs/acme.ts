// A project with private sniffs, and ways to run linephant on it.
import { chmodSync } from 'node:fs';
import { LINEPHANT, Project } from '../support/project.js';

export const DEBUG = 'Acme.House.Debug.Found';
export const BANG = 'Acme.House.Bang.Space';
export const WITH = ['--with', 'phpcs'];

const sniff = (name: string, token: string, body: string) => ({
  [`tools/Acme/Sniffs/House/${name}Sniff.php`]: `<?php
// phpcs:ignoreFile
namespace Acme\\Sniffs\\House;

class ${name}Sniff implements \\PHP_CodeSniffer\\Sniffs\\Sniff
{
    public function register() { return [${token}]; }

    public function process(\\PHP_CodeSniffer\\Files\\File $file, $at)
    {
        $tokens = $file->getTokens();
        ${body}
    }
}
`,
});

export const ruleset = (more = '') => `<ruleset name="Shop"><rule ref="./tools/Acme"/>${more}</ruleset>`;
export const standard = (more = '') => `<ruleset name="Acme"><arg name="tab-width" value="4"/>${more}</ruleset>`;

export const ACME = {
  'phpcs.xml': ruleset(),
  'tools/Acme/ruleset.xml': standard(),
  // Its fix changes what the program does.
  ...sniff(
    'Debug',
    'T_STRING',
    `if ($tokens[$at]['content'] === 'explode_sniff') throw new \\PHP_CodeSniffer\\Exceptions\\RuntimeException('Out of tea');
     if (strpos($tokens[$at]['content'], 'caf') === 0) $file->addError('No %s', $at, 'Drink', [$tokens[$at]['content']]);
     if ($tokens[$at]['content'] === 'dump' && $file->addFixableError('Do not call dump()', $at, 'Found'))
         $file->fixer->replaceToken($at, 'logged');`,
  ),
  ...sniff(
    'Bang',
    'T_BOOLEAN_NOT',
    `if ($tokens[$at + 1]['code'] === T_WHITESPACE && $file->addFixableWarning('No space after !', $at, 'Space'))
         $file->fixer->replaceToken($at + 1, '');`,
  ),
  // It goes by a neighbour, and by the file on disk.
  ...sniff(
    'Length',
    'T_OPEN_TAG',
    `$limit = dirname($file->getFilename()) . '/limit';
     $lines = count(file($file->getFilename()));
     if (is_file($limit) && $lines > (int) file_get_contents($limit)) $file->addError("It has $lines lines", 0, 'Over');`,
  ),
};

export function withProgram(project: Project, script: string, path = 'vendor/bin/phpcs') {
  project.write({ [path]: `#!/bin/sh\n${script}\n` });
  chmodSync(project.path(path), 0o755);
  return project;
}

/** `PHPCS` names another version to try. */
export function acme(files = {}) {
  const project = Project.committed({ ...ACME, '.gitignore': 'vendor/\n', ...files });
  const { PHPCS } = process.env;
  for (const name of PHPCS ? ['phpcs', 'phpcbf'] : [])
    withProgram(project, `exec ${PHPCS.replace(/phpcs$/, name)} "$@"`, `vendor/bin/${name}`);
  return project;
}

export const run = (project: Project, args: string[], env = {}) =>
  project.run(process.execPath, [LINEPHANT, ...args], env);

export function report(project: Project, ...args: string[]) {
  const { status, stdout, stderr } = project.linephant('check', ...WITH, '--format', 'json', ...args);
  if (stdout === '') throw new Error(stderr);
  const { findings, unsupported } = JSON.parse(stdout);
  const places = findings.map(({ path, line, rule }) => `${path}:${line} ${rule}`);
  return { status, stderr, findings, unsupported, places };
}
