import unusedParameter from '../../../../../../rules/php/correctness/unused-parameter.js';
import { defineSniff, property, use } from '../../../sniff.js';

const INHERITANCES = [
  ['none', ''],
  ['extends', 'InExtendedClass'],
  ['implements', 'InImplementedInterface'],
] as const;
const POSITIONS = [
  ['only', ''],
  ['beforeLastUsed', 'BeforeLastUsed'],
  ['afterLastUsed', 'AfterLastUsed'],
] as const;

export default defineSniff('Generic.CodeAnalysis.UnusedFunctionParameter', {
  properties: { ignoreTypeHints: property.list([], { samples: [['Request']] }) },
  warnings: true,
  uses: ({ ignoreTypeHints }) => [
    use(
      unusedParameter,
      { ignoreTypes: ignoreTypeHints },
      INHERITANCES.flatMap(([inheritance, middle]) =>
        POSITIONS.map(([position, end]) => ({
          id: 'unused',
          when: { inheritance, position },
          code: `Found${middle}${end}`,
        })),
      ),
    ),
  ],
});
