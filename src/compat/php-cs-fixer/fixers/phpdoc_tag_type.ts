import inlineTags from '../../../../rules/php/docblocks/inline-tags.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_tag_type', {
  uses({ tags }) {
    const ofType = (type: string): string[] =>
      Object.entries(tags).flatMap(([tag, wanted]) => (wanted === type ? tag : []));
    return [
      use(inlineTags, { inline: ofType('inline'), bare: ofType('annotation') }, [
        { id: 'needsBraces' },
        { id: 'needlessBraces' },
      ]),
    ];
  },
});
