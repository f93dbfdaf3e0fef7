import magicPrefix from '../../../../../../rules/php/naming/magic-prefix.js';
import nameAcronyms from '../../../../../../rules/php/naming/name-acronyms.js';
import naming, { type StyleFacts } from '../../../../../../rules/php/naming/naming.js';
import { isWrongMemberName } from '../../../camel-case.js';
import { defineSniff, property, use } from '../../../sniff.js';

const CALLABLES = ['functions', 'methods'] as const;

export default defineSniff('Generic.NamingConventions.CamelCapsFunctionName', {
  properties: { strict: property.boolean(true) },
  uses({ strict }) {
    const objectsTo = ({ kind, name, repeatsClassName }: StyleFacts): boolean =>
      (kind === 'functions' || kind === 'methods') && !repeatsClassName && isWrongMemberName(name, { strict });
    const acronyms = (['upperCaseAcronym', 'adjacentCapitals'] as const).flatMap((id) => [
      { id, when: { kind: CALLABLES, hasVisibility: false }, code: 'NotCamelCaps' },
      { id, when: { kind: CALLABLES, hasVisibility: true }, code: 'ScopeNotCamelCaps' },
    ]);
    return [
      use(naming, { functions: 'camelCase', methods: 'camelCase', overrides: true }, [
        { id: 'wrongStyle', when: (facts) => objectsTo(facts) && !facts.hasVisibility, code: 'NotCamelCaps' },
        { id: 'wrongStyle', when: (facts) => objectsTo(facts) && facts.hasVisibility, code: 'ScopeNotCamelCaps' },
      ]),
      use(nameAcronyms, { kinds: CALLABLES, singleLetters: false }, strict ? acronyms : []),
      use(magicPrefix, {}, [
        { id: 'reservedPrefix', when: { kind: 'functions' }, code: 'FunctionDoubleUnderscore' },
        { id: 'reservedPrefix', when: { kind: 'methods' }, code: 'MethodDoubleUnderscore' },
      ]),
    ];
  },
});
