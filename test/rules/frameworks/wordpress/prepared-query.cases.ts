import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.DB.PreparedSQL.${last}`) });

export default {
  valid: [
    passes('$wpdb->get_row("SELECT * FROM $wpdb->posts JOIN {$wpdb->prefix}a", ARRAY_A); $db->query($a);'),
    passes("$wpdb->query('a' . $wpdb->posts . (int) $a['id'] . absint($b) . sprintf('%d', count($c)) . -1);"),
    passes("$wpdb->query($wpdb->prepare('a = %s', $a));"),
  ],
  invalid: [
    reports('$wpdb->query("a\n«$b» «{$c->d}»");', {}, codes('InterpolatedNotPrepared', 'InterpolatedNotPrepared')),
    reports("$this->wpdb->get_var('a' . «$b»['c'] . «f»($d));", {}, codes('NotPrepared', 'NotPrepared')),
    reports('$wpdb->query($wpdb->prepare(«$sql», $a));'),
    reports("$wpdb->query(implode(',', «$a»)); $wpdb->prepare(...«$b»);"),
    reports("$wpdb->query('a' . ($b «?»\n'c'\n«:» 'd'));", {}, { messages: ['$b', '$b'] }),
    reports("$wpdb->query($wpdb->prepare('%s', $a) . «$b»);", {}, codes()),
  ],
};
