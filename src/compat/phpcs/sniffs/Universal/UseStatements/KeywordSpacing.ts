import importSpacing from '../../../../../../rules/php/imports/import-spacing.js';
import type { GapFacts, Side } from '../../../../../analysis/layout/gaps.js';
import { defineSniff, use } from '../../../sniff.js';

const beside =
  (side: Side, keyword: string) =>
  (facts: GapFacts): boolean =>
    facts[side] !== undefined && facts.token.toLowerCase() === keyword;

export default defineSniff('Universal.UseStatements.KeywordSpacing', {
  uses: () => [
    use(importSpacing, { keywords: true }, [
      { id: 'afterUse', code: 'SpaceAfterUse' },
      { id: 'besideKeyword', when: beside('after', 'function'), code: 'SpaceAfterFunction' },
      { id: 'besideKeyword', when: beside('after', 'const'), code: 'SpaceAfterConst' },
      { id: 'besideKeyword', when: beside('before', 'as'), code: 'SpaceBeforeAs' },
      { id: 'besideKeyword', when: beside('after', 'as'), code: 'SpaceAfterAs' },
    ]),
  ],
});
