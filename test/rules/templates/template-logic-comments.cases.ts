import { fixes } from '../../support/markup-cases.js';

export default {
  valid: [
    '<a {if $a}id="{if $b}c{/if}"{/if}>',
    '<title>{if $a}b{/if}</title>',
    '<!-- old: {if $a}b{/if} -->',
    "{$a}{template 'b'}",
  ],
  invalid: [fixes('<p>«{if $a > 1}»b«{else}»c«{/if}»</p>', '<p><!--{if $a > 1}-->b<!--{else}-->c<!--{/if}--></p>')],
};
