import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.NamingConventions.ValidHookName.${last}`) });

export default {
  valid: [
    passes("do_action('paid_' . $a['Key'] . f('A-b')); do_action(\"paid_{$a->Id}\"); add_action('Paid', $f);"),
    passes("do_action_deprecated('Paid'); $a->do_action('Paid');"),
    passes("apply_filters('shop/order-total', 1);", { separators: '/-' }),
  ],
  invalid: [
    reports("do_action(«'orderPaid'»);", {}, codes('NotLowercase')),
    reports("apply_filters(\n«$a» .\n'-total', 1);", {}, codes('UseUnderscores')),
    reports('do_action_ref_array(args: $a, hook_name: «"»paid.$b");'),
  ],
};
