import { defineRule, type Found, NEWEST_PHP, option, versionedSyntax } from '../../../src/rule-api.js';
import { versionFrom, versionName } from '../../../src/analysis/built-ins/built-ins.js';

export default defineRule({
  name: 'newer-syntax',
  description: "Reports syntax that the project's oldest PHP cannot read, once for each line.",
  language: 'php',
  options: { oldest: option.string('', "A version such as `'5.6'`, in place of the project's oldest PHP.") },
  example: {
    options: { oldest: '5.6' },
    bad: "<?php\n$page = $query['page'] ?? 1;\n",
    good: "<?php\n$page = isset($query['page']) ? $query['page'] : 1;\n",
  },
  create({ document, options, phpVersion, report }) {
    const oldest = versionFrom(options.oldest) ?? phpVersion;
    if (oldest >= NEWEST_PHP) return {};
    const lines = new Set<number>();
    const found: Found = (at, since, what) => {
      if (since <= oldest || lines.has(document.tokens.line(at))) return;
      lines.add(document.tokens.line(at));
      report({
        at,
        message: `${what} needs PHP ${versionName(since)}, and this code must run on PHP ${versionName(oldest)}.`,
      });
    };
    return { inStrings: true, nodes: versionedSyntax(document, found) };
  },
});
