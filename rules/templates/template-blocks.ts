import { defineRule, message } from '../../src/rule-api.js';
import { blocksOf } from '../../src/analysis/templates/blocks.js';

interface Facts {
  readonly kind: string;
  readonly outerEnd?: { readonly kind: string; readonly line: number };
}

export default defineRule({
  name: 'template-blocks',
  description:
    'Requires each `{if}` and `{loop}` to be closed inside the block in which it opens, and each `{else}` and `{elseif}` to be directly inside an `{if}`. The template otherwise compiles to broken PHP.',
  language: 'template',
  messages: {
    notOpened: ({ kind }: Facts) => `Remove this \`{${kind}}\`: no \`{${kind.slice(1)}}\` is open.`,
    notClosed: ({ kind, outerEnd }: Facts) =>
      outerEnd
        ? `Close this \`{${kind}}\` before the \`{${outerEnd.kind}}\` on line ${outerEnd.line}.`
        : `Close this \`{${kind}}\` with \`{/${kind}}\`.`,
    branchOutsideIf: ({ kind }: Facts) => `Put this \`{${kind}}\` directly inside an \`{if}\`.`,
    branchAfterElse: message<Facts>('No branch may follow the `{else}` of its `{if}`.'),
  },
  example: { bad: '{if $late}Late\n', good: '{if $late}Late{/if}\n' },
  create: ({ document, report }) => ({
    file() {
      for (const { tag, problem, cutBy } of blocksOf(document).faults) {
        const outerEnd = cutBy && { kind: cutBy.kind, line: document.source.lineAt(cutBy.start) };
        report({ at: tag.braces, id: problem, facts: { kind: tag.kind, outerEnd } });
      }
    },
  }),
});
