import { loud } from '../../support/markup-cases.js';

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
    loud('«{/if»\n'),
    loud('«{/loop>»'),
    loud('«{Loop $a $b}»«{endif}»«{else if $a}»«{if($a)}»«{if}»'),
    loud('«{tag("a=1)}»\n<p class="b">{$c}</p>', { messages: ['string'] }),
    loud('<!--«{tag("a=1"}»-->', { messages: ['`)`'] }),
    loud('<!--«{tag("a=1")»-->', { messages: ['End this'] }),
    loud('«{tag(“a=1”)}»', { messages: ['straight'] }),
    loud('«{tag("a="b"")}»'),
    loud('«{$a[b]]}»«{$a[$b[c]}»'),
  ],
};
