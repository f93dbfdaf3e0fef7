import manifest from '../../../package.json' with { type: 'json' };
import { RULES } from '../../lint/catalog.js';
import { ENGINE_RULES, type Finding } from '../../lint/finding.js';
import { EXTERNAL_RULE } from '../../review/external/linter.js';
import type { Source, Span } from '../../text/source.js';
import { arrayItems, type Format } from './format.js';

export function sarif(): Format {
  return {
    showsFixes: true,
    separator: ',',
    opening:
      '{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0",' +
      '"runs":[{"columnKind":"unicodeCodePoints","newlineSequences":["\\r\\n","\\n","\\r"],"results":[',
    file({ path, source, findings }) {
      const artifactLocation = { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
      return arrayItems(findings.map((finding) => JSON.stringify(resultOf(finding, source, artifactLocation))));
    },
    closing({ byRule }) {
      const described = byRule.rules.sort().map((id) => ({
        id,
        shortDescription: { text: RULES.get(id)?.description ?? ENGINE_RULES[id] ?? EXTERNAL_RULE },
      }));
      return `\n],"tool":${JSON.stringify({ driver: { name: 'linephant', version: manifest.version, rules: described } })}}]}\n`;
    },
  };
}

function resultOf(
  { rule, severity, message, edits, ...place }: Finding,
  source: Source,
  artifactLocation: object,
): object {
  const region = {
    startLine: place.line,
    startColumn: place.column,
    endLine: place.endLine,
    endColumn: place.endColumn,
  };
  const replacements = edits?.map((edit) => ({
    deletedRegion: regionOf(source, edit),
    insertedContent: { text: edit.text },
  }));
  return {
    ruleId: rule,
    level: severity,
    message: { text: message },
    locations: [{ physicalLocation: { artifactLocation, region } }],
    // Inserted text is Unicode, and would not carry the bytes of another encoding.
    fixes:
      replacements && source.encoding === 'utf-8'
        ? [{ artifactChanges: [{ artifactLocation, replacements }] }]
        : undefined,
  };
}

function regionOf(source: Source, { start, end }: Span): object {
  return {
    startLine: source.lineAt(start),
    startColumn: source.columnAt(start),
    endLine: source.lineAt(end),
    endColumn: source.columnAt(end),
  };
}
