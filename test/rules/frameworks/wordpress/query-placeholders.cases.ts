import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.DB.PreparedSQLPlaceholders.${last}`) });
const prepare = (inside) => `$wpdb->prepare(${inside});`;
const fault = (inside, code, options = {}) => reports(prepare(inside), options, codes(code));
const list = (placeholder) => `implode(',', array_fill(0, $n, '${placeholder}'))`;

export default {
  valid: [
    passes(prepare("'a = %s AND %i = %d AND b LIKE %s AND 5 %% 2', $a, $b, $c, $d")),
    passes(prepare("'a = %s AND b = %d', [$a, $b]")),
    passes(prepare(`'a = %d AND b IN ("' . esc_sql(implode('","', $b)) . '")', $a`)),
    passes(prepare('$sql, $a') + prepare('"a = $b"')),
    passes(prepare(`'a IN (' . ${list('%d')} . ') AND b = %s', $values`)),
    passes(prepare(`sprintf('%s WHERE a IN (%s)', $table, ${list('%s')}), $values`)),
    passes(prepare("'a = %s AND b = %s', ...$values"), {}, { unlikePhpcs: 'It counts spread values as one.' }),
    passes(
      prepare('\'a = "%1$s" OR b = "%1$s"\', $a'),
      {},
      { unlikePhpcs: 'It wants a value for each use of a numbered placeholder.' },
    ),
  ],
  invalid: [
    fault('"a = %s AND\n«b = %x»", $a', 'UnsupportedPlaceholder'),
    fault("'«a = %s AND 5 % 2»', $a", 'UnescapedLiteral'),
    fault('"«a = \\"%s\\"»", $a', 'QuotedSimplePlaceholder'),
    fault("'«`%i` = 1»', $a", 'QuotedIdentifierPlaceholder'),
    fault("'«a = %1$s»', $a", 'UnquotedComplexPlaceholder'),
    fault("'«%i = 1»', $a", 'UnsupportedIdentifierPlaceholder', { allowIdentifiers: false }),
    fault('"«a LIKE \'b%\'»"', 'LikeWildcardsInQuery'),
    fault('"«a LIKE \'%%%s%%\'»", $a', 'LikeWildcardsInQueryWithPlaceholder'),
    fault('"«a LIKE \'b\' AND c = %d»", $a', 'LikeWithoutWildcards'),
    fault(`'«a IN ("»' . ${list('%s')} . '")', $a`, 'QuotedDynamicPlaceholderGeneration'),
    fault(`'«a = %d AND b IN ("»' . implode('","', $b) . '")', $a`, 'QuotedDynamicPlaceholderGeneration'),
    reports(prepare(`'a = %d AND\n«b IN ("»' . implode('","', $b) . '")', $a`), {}, codes()),
    fault(`'a IN (' . implode(',', array_fill(0, $n, «'%i'»)) . ')', $a`, 'IdentifierWithinIN'),
    fault('"a IN ($b)"«,» $a', 'UnfinishedPrepare'),
    reports('$wpdb->prepare("SELECT a FROM $wpdb->posts"«)»;', {}, codes('UnnecessaryPrepare')),
    reports("«$wpdb->prepare»('a = %s');", {}, codes('MissingReplacements')),
    reports(
      "«$wpdb->prepare»('a = %s', $a, $b);",
      {},
      { ...codes('ReplacementsWrongNumber'), messages: ['has 1 placeholder, and the call shows 2 values'] },
    ),
  ],
};
