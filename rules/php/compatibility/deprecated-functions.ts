import { defineRule, NEWEST_PHP, quote } from '../../../src/rule-api.js';
import {
  builtInCalled,
  declaredFunctions,
  loadBuiltIns,
  versionName,
} from '../../../src/analysis/built-ins/built-ins.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

/** PHP_CodeSniffer knows only what the PHP that runs it deprecates. Unless the project asks for more, that is taken as 8.2. */
const USUAL_PHP = 802;

export default defineRule({
  name: 'deprecated-functions',
  description:
    'Reports calls of functions that PHP has deprecated or removed. A removed function is accepted where the file declares it or tests for it.',
  language: 'php',
  example: { bad: "<?php\n$tags = split(',', $line);\n", good: "<?php\n$tags = explode(',', $line);\n" },
  phpcs: { 'Generic.PHP.DeprecatedFunctions': {} },
  prepare: loadBuiltIns,
  create: ({ document, phpVersion, prepared, report }) => ({
    inStrings: true,
    nodes: {
      call(node) {
        const builtIn = builtInCalled(prepared, document, node);
        if (!builtIn || !(builtIn.deprecated || builtIn.removed)) return;
        const { name, deprecated, removed } = builtIn;
        const horizon = Math.max(phpVersion, USUAL_PHP);
        if ((!removed && deprecated > horizon) || declaredFunctions(document).has(name)) return;
        if (removed && (featureTestsOf(document).names.has(name) || featureTestsOf(document).followsVersionTest(node)))
          return;
        const isKnownToPhpcs = !removed && deprecated <= (phpVersion === NEWEST_PHP ? USUAL_PHP : horizon);
        report({
          at: node.callee,
          message: `Replace ${quote(`${name}()`)}, which PHP ${removed ? `${versionName(removed)} removed` : `${versionName(deprecated)} deprecated`}.`,
          phpcs: isKnownToPhpcs ? 'Generic.PHP.DeprecatedFunctions.Deprecated' : undefined,
        });
      },
    },
  }),
});
