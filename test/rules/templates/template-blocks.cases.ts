import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '{loop $a $b}<!--{if $b}-->x{elseif $c}y{else}z{/if}{/loop}',
    '<script>function f(){if (a) {b()}} function g(){if($a)b()}</script>',
    '<a onclick="f(function(){if (a) b()})">x</a>',
    '<script>{if $a}b();{/if}</script>',
    '<?php if ($a) {if ($b) c(); } ?>',
    '{if ($a) and $b}{/if}',
  ],
  invalid: [
    reports('«{if $a}»x'),
    reports('<!--«{/loop}»-->'),
    reports('{loop $a $b}«{if $b}»{/loop}«{/if}»'),
    reports('{if $a}{loop $a $b}«{else}»{/loop}{/if}'),
    reports('{if $a}{else}«{elseif $b}»{/if}'),
  ],
};
