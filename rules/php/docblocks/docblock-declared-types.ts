import { defineRule, quote } from '../../../src/rule-api.js';
import { CALLABLE_OPTIONS, onAttachedCallables } from '../../../src/analysis/comments/attached.js';
import { longName } from '../../../src/analysis/comments/long-types.js';
import { paramRows } from '../../../src/analysis/comments/tag-values.js';

interface Mismatch {
  readonly name: string;
  readonly found: string;
  readonly documented: string;
  readonly isDeclarable: boolean;
}

const IN_CODE = new Map([
  ['integer', 'int'],
  ['boolean', 'bool'],
]);
const SCALAR = /^(?:int|bool|float|string)$/;

/** The declaration that goes with a documented type. A resource has none. */
function declarationFor(documented: string): string | undefined {
  const type = longName(documented.replace(/^\?/, ''));
  if (type.includes('array') || type.endsWith('[]')) return 'array';
  if (/callable|callback/.test(type)) return 'callable';
  return type === 'resource' ? undefined : (IN_CODE.get(type) ?? type);
}

export default defineRule({
  name: 'docblock-declared-types',
  description:
    'Requires a parameter to declare the type that its `@param` gives. PHP then enforces what the docblock says. Unions are left alone, and so are types that the oldest PHP cannot declare.',
  language: 'php',
  options: CALLABLE_OPTIONS,
  messages: {
    undeclared: ({ name, wanted }: { name: string; wanted: string; isScalar: boolean }) =>
      `Declare the type of ${quote(name)}, which its \`@param\` gives as ${quote(wanted)}.`,
    otherType: ({ name, found, documented }: Mismatch) =>
      `${quote(name)} is declared as ${quote(found)} but documented as ${quote(documented)}. Make them agree.`,
  },
  example: {
    bad: '<?php\n/** @param Parcel $parcel */\nfunction ship(Letter $parcel) {}\n',
    good: '<?php\n/** @param Parcel $parcel */\nfunction ship(Parcel $parcel) {}\n',
  },
  create: ({ document, options, phpVersion, report }) =>
    onAttachedCallables(document, options, (node, docblock) => {
      paramRows(document, docblock).forEach(({ type: { text: documented }, variable, isComplex }, index) => {
        const parameter = node.parameters.items.at(index);
        if (!parameter || !variable || isComplex || documented === '' || documented.includes('|')) return;
        const [at, name, wanted] = [node.keyword, `$${parameter.name}`, declarationFor(documented)];
        if (parameter.type) {
          const found = document.text(parameter.type).replace(/\s+/g, '');
          // The docblock may give a class with its namespace.
          if (wanted?.endsWith(found.replace(/^\?/, ''))) return;
          report({ at, id: 'otherType', facts: { name, found, documented, isDeclarable: wanted !== undefined } });
        } else if (wanted !== undefined) {
          const isScalar = SCALAR.test(wanted);
          const since = isScalar ? 700 : wanted === 'object' ? 702 : wanted === 'mixed' ? 800 : 0;
          if (phpVersion >= since) report({ at, id: 'undeclared', facts: { name, wanted, isScalar } });
        }
      });
    }),
});
