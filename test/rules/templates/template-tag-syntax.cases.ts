import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    "{if $a == '}'}{/if}",
    '{tag("a={$b}\n&c=)")}',
    '{php foreach ($a as $b) {}x{php }}',
    "{php // it's\n$a = 1;}",
    '{php while ($a) { }\n<b>{$c}</b>\n{php } }',
    '{if\n$a}b{elseif\n\t$c}d{/if}',
    '{see(also}',
    "<script>f(function(){tag('a');}); g(function(){$a[0].b()})</script>",
    "{$a['b'][$c[d]]}",
  ],
  invalid: [
    reports('«{/if»\n'),
    reports('«{/loop>»'),
    reports('«{Loop $a $b}»«{endif}»«{else if $a}»«{if($a)}»«{if}»'),
    reports('«{tag("a=1)}»\n<p class="b">{$c}</p>', { messages: ['string'] }),
    reports('<!--«{tag("a=1"}»-->', { messages: ['`)`'] }),
    reports('<!--«{tag("a=1")»-->', { messages: ['End this'] }),
    reports('«{tag(“a=1”)}»', { messages: ['straight'] }),
    reports('«{tag("a="b"")}»'),
    reports('«{$a[b]]}»«{$a[$b[c]}»'),
  ],
};
