import { BUILT_IN_TYPES, defineRule, KEYWORDS, quote } from '../../../src/rule-api.js';

/** PHP's manual reserves `resource` and `numeric` for later use. */
const RESERVED: ReadonlySet<string> = new Set([...KEYWORDS.keys(), ...BUILT_IN_TYPES, 'resource', 'numeric']);

export default defineRule({
  name: 'reserved-parameter-name',
  description:
    'Forbids a keyword or the name of a type as the name of a parameter. As a named argument it reads like syntax, as in `find(default: 1)`.',
  language: 'php',
  messages: {
    reserved: ({ name }: { name: string }) =>
      `Rename the parameter ${quote(`$${name}`)}: ${quote(name.toLowerCase())} is a reserved word.`,
  },
  example: {
    bad: '<?php\nfunction find($key, $default) {}\n',
    good: '<?php\nfunction find($key, $fallback) {}\n',
  },
  create: ({ report }) => ({
    nodes: {
      parameter({ name, variable }) {
        if (RESERVED.has(name.toLowerCase())) report({ at: variable, id: 'reserved', facts: { name } });
      },
    },
  }),
});
