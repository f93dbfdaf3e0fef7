import { codesByTool } from '../../compat/finding-codes.js';
import { arrayItems, type Format } from './format.js';

const textByCodes = new Map<string, string>();

/** The last two fields of a finding. Only a few lists of codes come up, again and again. */
function codesText(codes: readonly string[]): string {
  const key = codes.length === 1 ? codes[0] : codes.join();
  return textByCodes.get(key) ?? textByCodes.set(key, JSON.stringify(codesByTool({ codes })).slice(1, -1)).get(key)!;
}

export function json(): Format {
  return {
    showsFixes: true,
    separator: ',',
    opening: '{"findings":[',
    file({ path, findings }) {
      const opening = `${JSON.stringify({ path }).slice(0, -1)},"line":`;
      return arrayItems(
        findings.map(
          ({ line, column, endLine, endColumn, rule, severity, message, edits, codes }) =>
            `${opening}${line},"column":${column},"endLine":${endLine},"endColumn":${endColumn},"rule":${JSON.stringify(rule)},"severity":"${severity}","message":${JSON.stringify(message)},"fixable":${edits !== undefined},${codesText(codes)}}`,
        ),
      );
    },
    closing: ({ files, unsupported }) => `\n],"files":${files},"unsupported":${JSON.stringify(unsupported)}}\n`,
  };
}
