import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<!--{if $a}--><!--{/if}-->', '<!--{if $a}<b>old</b>{/if}-->', '<!-- {$a} -->', '<li{if $a} id=a{/if}>'],
  invalid: [
    reports('«<!—{tag("a=1")}—>»'),
    reports('«<!-- {if $a} -->»'),
    reports('«<!--{tag("a=1")}»\n<!-- b -->'),
    reports('«{tag("a=1")}-->»'),
    reports('«<!--{tag("a=1")}->»'),
  ],
};
