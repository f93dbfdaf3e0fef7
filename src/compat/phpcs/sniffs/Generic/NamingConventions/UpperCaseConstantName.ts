import naming, { type StyleFacts } from '../../../../../../rules/php/naming/naming.js';
import { fitsStyle } from '../../../../../analysis/names/styles.js';
import { defineSniff, use } from '../../../sniff.js';

/** The sniff reads only the first constant of a list. */
const objectsTo = ({ kind, name, isLaterInList }: StyleFacts): boolean =>
  kind === 'constants' && !isLaterInList && !fitsStyle(name, 'UPPER_CASE');

export default defineSniff('Generic.NamingConventions.UpperCaseConstantName', {
  uses: () => [
    use(naming, { constants: 'UPPER_CASE' }, [
      {
        id: 'wrongStyle',
        when: (facts) => objectsTo(facts) && facts.declaredBy === 'call',
        code: 'ConstantNotUpperCase',
      },
      {
        id: 'wrongStyle',
        when: (facts) => objectsTo(facts) && facts.declaredBy !== 'call',
        code: 'ClassConstantNotUpperCase',
      },
    ]),
  ],
});
