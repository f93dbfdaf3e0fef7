import { defineRule, type Found, NEWEST_PHP, option, versionedSyntax } from '../../../src/rule-api.js';
import { versionFrom, versionName } from '../../../src/analysis/built-ins/built-ins.js';

export default defineRule({
  name: 'newer-syntax',
  description:
    "Forbids syntax that the project's oldest PHP cannot read. On that version the whole file fails to load. Each line is reported once.",
  language: 'php',
  options: { oldest: option.string('', "A version such as `'5.6'`, in place of the project's oldest PHP.") },
  messages: {
    tooNew: ({ feature, since, oldest }: { feature: string; since: number; oldest: number }) =>
      `${feature} needs PHP ${versionName(since)}, and this code must run on PHP ${versionName(oldest)}.`,
  },
  example: {
    options: { oldest: '5.6' },
    bad: "<?php\n$page = $query['page'] ?? 1;\n",
    good: "<?php\n$page = isset($query['page']) ? $query['page'] : 1;\n",
  },
  create({ document, options, phpVersion, report }) {
    const oldest = versionFrom(options.oldest) ?? phpVersion;
    if (oldest >= NEWEST_PHP) return {};
    const lines = new Set<number>();
    const found: Found = (at, since, feature) => {
      if (since <= oldest || lines.has(document.tokens.line(at))) return;
      lines.add(document.tokens.line(at));
      report({ at, id: 'tooNew', facts: { feature, since, oldest } });
    };
    return { inStrings: true, nodes: versionedSyntax(document, found) };
  },
});
