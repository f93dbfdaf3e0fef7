import needlessConcatenation from '../../../../../../rules/php/syntax/needless-concatenation.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Strings.UnnecessaryStringConcat', {
  properties: { allowMultiline: property.boolean(false), error: property.boolean(true) },
  uses: ({ allowMultiline, error }) => [
    use(needlessConcatenation, { allowMultiline, asError: error }, [{ id: 'twoLiterals', code: 'Found' }]),
  ],
});
