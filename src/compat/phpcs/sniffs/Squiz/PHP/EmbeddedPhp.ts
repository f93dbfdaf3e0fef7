import islandIndent from '../../../../../../rules/php/layout/island-indent.js';
import islandPadding from '../../../../../../rules/php/layout/island-padding.js';
import islandTagLines from '../../../../../../rules/php/layout/island-tag-lines.js';
import oneStatementPerIsland from '../../../../../../rules/php/layout/one-statement-per-island.js';
import emptyIsland from '../../../../../../rules/php/syntax/empty-island.js';
import semicolonBeforeCloseTag from '../../../../../../rules/php/syntax/semicolon-before-close-tag.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

const NOT_ONE_SPACE = ['nothing', ...WRONG_SPACE] as const;
const INLINE = { isInline: true, endsBlock: false };

export default defineSniff('Squiz.PHP.EmbeddedPhp', {
  uses: () => [
    use(emptyIsland, {}, [{ id: 'empty', code: 'Empty' }]),
    use(islandPadding, {}, [
      { id: 'afterOpenTag', when: { after: NOT_ONE_SPACE }, code: 'SpacingAfterOpen' },
      { id: 'beforeCloseTag', when: { before: NOT_ONE_SPACE }, code: 'SpacingBeforeClose' },
      { id: 'commentBeforeCloseTag', code: 'SpacingBeforeClose' },
      { id: 'blankAtStart', code: 'SpacingBefore' },
      { id: 'blankAtEnd', code: 'SpacingAfter' },
    ]),
    use(islandTagLines, {}, [
      { id: 'beforeOpenTag', code: 'ContentBeforeOpen' },
      { id: 'afterOpenTag', code: 'ContentAfterOpen' },
      { id: 'beforeCloseTag', code: 'ContentBeforeEnd' },
      { id: 'afterCloseTag', code: 'ContentAfterEnd' },
    ]),
    use(islandIndent, { size: 4 }, [
      { id: 'firstLine', code: 'Indent' },
      { id: 'deepTag', code: 'OpenTagIndent' },
    ]),
    use(semicolonBeforeCloseTag, { afterEchoTag: true }, [
      { id: 'missingSemicolon', when: { ...INLINE, echoTag: false }, code: 'NoSemicolon' },
      { id: 'missingSemicolon', when: { ...INLINE, echoTag: true }, code: 'ShortOpenEchoNoSemicolon' },
    ]),
    use(oneStatementPerIsland, {}, [{ id: 'several', code: 'MultipleStatements' }]),
  ],
});
