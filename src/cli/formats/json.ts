import { codesByTool } from '../../compat/finding-codes.js';
import type { Finding } from '../../lint/finding.js';
import { arrayItems, type Format } from './format.js';

const isAlike = (a: Finding, b: Finding): boolean =>
  a.rule === b.rule && a.severity === b.severity && a.codes === b.codes && !a.edits === !b.edits;

export function json(): Format {
  return {
    showsFixes: true,
    separator: ',',
    opening: '{"findings":[',
    file({ path, findings }) {
      const opening = `${JSON.stringify({ path }).slice(0, -1)},"line":`;
      // Most findings of a file differ from an earlier one in their place alone.
      const endings = new Map<string, { finding: Finding; text: string }>();
      const endingOf = (finding: Finding): string => {
        const { rule, severity, message, edits } = finding;
        const known = endings.get(message);
        if (known && isAlike(known.finding, finding)) return known.text;
        const text = JSON.stringify({
          rule,
          severity,
          message,
          fixable: edits !== undefined,
          ...codesByTool(finding),
        }).replace('{', ',');
        endings.set(message, { finding, text });
        return text;
      };
      return arrayItems(
        findings.map(
          (each) =>
            `${opening}${each.line},"column":${each.column},"endLine":${each.endLine},"endColumn":${each.endColumn}${endingOf(each)}`,
        ),
      );
    },
    closing: ({ files, unsupported }) => `\n],"files":${files},"unsupported":${JSON.stringify(unsupported)}}\n`,
  };
}
