import unusedParameter from '../../../../../../rules/php/correctness/unused-parameter.js';
import { defineSniff, use } from '../../../sniff.js';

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
  warnings: true,
  uses: () => [
    use(
      unusedParameter,
      {},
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
