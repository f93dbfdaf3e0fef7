import { defineRule, NEWEST_PHP, type Node, option, quote } from '../../../src/rule-api.js';
import { builtInClassLoaded } from '../../../src/analysis/built-ins/built-in-classes.js';
import {
  type BuiltIn,
  builtInCalled,
  declaredFunctions,
  loadBuiltIns,
  versionFrom,
  versionName,
} from '../../../src/analysis/built-ins/built-ins.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

export default defineRule({
  name: 'newer-functions',
  description:
    "Forbids built-in functions, constants and well-known classes that the project's oldest PHP lacks. Using one there is a fatal error. It is accepted where the file tests for it, declares it or has checked PHP's version, and where composer.json requires a polyfill for that version.",
  language: 'php',
  options: { oldest: option.string('', "A version such as `'5.6'`, in place of the project's oldest PHP.") },
  messages: {
    tooNew: ({ name, since, oldest }: { name: string; since: number; oldest: number }) =>
      `${quote(name)} came with PHP ${versionName(since)}: test for it, or do without it on PHP ${versionName(oldest)}.`,
  },
  example: {
    options: { oldest: '7.4' },
    bad: "<?php\n$isMail = str_contains($login, '@');\n",
    good: "<?php\n$isMail = strpos($login, '@') !== false;\n",
  },
  needs: { files: () => ['composer.json'] },
  prepare: loadBuiltIns,
  create({ document, options, phpVersion, prepared, repository, report }) {
    const oldest = versionFrom(options.oldest) ?? phpVersion;
    if (oldest >= NEWEST_PHP) return {};
    const check = (at: Node, builtIn: Pick<BuiltIn, 'name' | 'since'> | undefined, suffix: string): void => {
      if (!builtIn || builtIn.since <= oldest) return;
      const { name, since } = builtIn;
      const tests = featureTestsOf(document);
      if (tests.names.has(name.toLowerCase()) || tests.followsVersionTest(at) || declaredFunctions(document).has(name))
        return;
      if (repository.files.get('composer.json')?.includes(`polyfill-php${versionName(since).replace('.', '')}`)) return;
      report({ at, id: 'tooNew', facts: { name: name + suffix, since, oldest } });
    };
    return {
      inStrings: true,
      nodes: {
        call: (node) => check(node.callee, builtInCalled(prepared, document, node), '()'),
        name: (node) => check(node, builtInClassLoaded(document, node), ''),
        constantFetch: (node) => check(node, prepared.constants.get(node.name.replace(/^\\/, '')), ''),
      },
    };
  },
});
