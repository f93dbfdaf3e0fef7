import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.WP.I18n.${last}`) });

export default {
  valid: [
    passes("__('100% of it'); _x('a', '%s');"),
    passes("// translators: a name.\nprintf(__('To %s'), $a);"),
    passes("\n/*\n * Translators: a name.\n */\n\nprintf(__('To %s'), $a);"),
    passes("printf(/* translators: a name. */ __('To %s'), $a);"),
  ],
  invalid: [
    reports("«__»('To %s');", {}, codes('MissingTranslatorsComment')),
    reports("/* translators: a name. */\nprintf(\n«__»('To %s'), $a);"),
    reports("// translators: a name.\n// Other.\n«_n»('%d a', '%d b', $n);"),
    reports("//translators: a name.\n«__»('To %s');", {}, { messages: ['Start the comment'] }),
    reports("/** translators: a name. */\n«__»('To %s');", {}, codes('TranslatorsCommentWrongStyle')),
  ],
};
