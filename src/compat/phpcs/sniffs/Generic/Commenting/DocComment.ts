import docblockDescription from '../../../../../../rules/php/docblocks/docblock-description.js';
import docblockParagraphs from '../../../../../../rules/php/docblocks/docblock-paragraphs.js';
import docblockTagPlacement from '../../../../../../rules/php/docblocks/docblock-tag-placement.js';
import docblockTagValues from '../../../../../../rules/php/docblocks/docblock-tag-values.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Commenting.DocComment', {
  uses: () => [
    use(docblockDescription, {}, [
      { id: 'empty', code: 'Empty' },
      { id: 'noSummary', code: 'MissingShort' },
      { id: 'lowerCase', when: { part: 'summary' }, code: 'ShortNotCapital' },
      { id: 'lowerCase', when: { part: 'description' }, code: 'LongNotCapital' },
    ]),
    use(docblockParagraphs, {}, [
      { id: 'besideOpener', code: 'ContentAfterOpen' },
      { id: 'besideCloser', code: 'ContentBeforeClose' },
      { id: 'summaryMisplaced', code: 'SpacingBeforeShort' },
      { id: 'blankAtEnd', code: 'SpacingAfter' },
      { id: 'beforeDescription', code: 'SpacingBetween' },
      { id: 'beforeTags', code: 'SpacingBeforeTags' },
      { id: 'afterTagGroup', code: 'SpacingAfterTagGroup' },
    ]),
    use(docblockTagPlacement, {}, [
      { id: 'paramApart', code: 'ParamGroup' },
      { id: 'amongParams', code: 'NonParamGroup' },
      { id: 'paramsNotFirst', code: 'ParamNotFirst' },
      { id: 'scattered', code: 'TagsNotGrouped' },
    ]),
    use(docblockTagValues, {}, [{ id: 'misaligned', code: 'TagValueIndent' }]),
  ],
});
