import { defineRule, quote } from '../../../src/rule-api.js';
import { TEAM_BANS } from '../../../src/analysis/bans.js';
import {
  builtInCalled,
  declaredFunctions,
  loadBuiltIns,
  versionName,
} from '../../../src/analysis/built-ins/built-ins.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

/** What a newer PHP deprecates is reported only where the project needs that PHP. */
const USUAL_PHP = 802;

interface OldFunction {
  readonly name: string;
  readonly since: number;
  /** The project's. */
  readonly oldestPhp: number;
}

export default defineRule({
  name: 'deprecated-functions',
  description:
    'Forbids calls of functions that PHP has deprecated or removed. They raise notices, and stop working after an upgrade of PHP. A removed function is accepted where the file declares it or tests for it.',
  language: 'php',
  messages: {
    deprecated: ({ name, since }: OldFunction) =>
      `Replace ${quote(`${name}()`)}, which PHP ${versionName(since)} deprecated.`,
    removed: ({ name, since }: OldFunction) =>
      `Replace ${quote(`${name}()`)}, which PHP ${versionName(since)} removed.`,
  },
  sameFaultAs: { deprecated: TEAM_BANS, removed: TEAM_BANS },
  example: { bad: "<?php\n$tags = split(',', $line);\n", good: "<?php\n$tags = explode(',', $line);\n" },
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
        const facts = { name, since: removed || deprecated, oldestPhp: phpVersion };
        report({ at: node.callee, id: removed ? 'removed' : 'deprecated', facts });
      },
    },
  }),
});
