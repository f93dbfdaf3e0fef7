import queryPlaceholders from '../../../../../../rules/frameworks/wordpress/query-placeholders/query-placeholders.js';
import { defineSniff, property, use } from '../../../sniff.js';

/** The versions before 6.2, which brought `%i`. */
const BEFORE_IDENTIFIERS = /^\s*(?:[1-5]\.\d|6\.[01]\b)/;

export default defineSniff('WordPress.DB.PreparedSQLPlaceholders', {
  properties: { minimum_wp_version: property.text('6.2', { samples: ['6.1'] }) },
  warnings: [
    'LikeWithoutWildcards',
    'ReplacementsWrongNumber',
    'UnfinishedPrepare',
    'UnnecessaryPrepare',
    'UnquotedComplexPlaceholder',
  ],
  uses: ({ minimum_wp_version: version }) => [
    use(queryPlaceholders, { allowIdentifiers: !BEFORE_IDENTIFIERS.test(version) }, [
      { id: 'unknown', code: 'UnsupportedPlaceholder' },
      { id: 'percentSign', code: 'UnescapedLiteral' },
      { id: 'quoted', code: 'QuotedSimplePlaceholder' },
      { id: 'quotedIdentifier', code: 'QuotedIdentifierPlaceholder' },
      { id: 'unquoted', code: 'UnquotedComplexPlaceholder' },
      { id: 'identifier', code: 'UnsupportedIdentifierPlaceholder' },
      { id: 'wildcards', code: 'LikeWildcardsInQuery' },
      { id: 'wildcardsAroundPlaceholder', code: 'LikeWildcardsInQueryWithPlaceholder' },
      { id: 'noWildcards', code: 'LikeWithoutWildcards' },
      // The sniff overlooks a quote at the end of a string that spans lines.
      { id: 'quotedList', when: { inMultiLineString: false }, code: 'QuotedDynamicPlaceholderGeneration' },
      { id: 'identifierList', code: 'IdentifierWithinIN' },
      { id: 'needless', code: 'UnnecessaryPrepare' },
      { id: 'noPlaceholders', code: 'UnfinishedPrepare' },
      { id: 'noValues', code: 'MissingReplacements' },
      { id: 'wrongCount', code: 'ReplacementsWrongNumber' },
    ]),
  ],
});
