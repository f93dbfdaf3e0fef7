import docblockRedundantTags from '../../../../rules/php/docblocks/docblock-redundant-tags.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_superfluous_phpdoc_tags', {
  uses: ({ allow_mixed, allow_unused_params, allow_hidden_params, remove_inheritdoc }) => [
    use(
      docblockRedundantTags,
      {
        allowMixed: allow_mixed,
        unknownParameters: allow_unused_params ? 'allow' : allow_hidden_params ? 'commented' : 'forbid',
        allowInheritDoc: !remove_inheritdoc,
      },
      [{ id: 'redundant' }, { id: 'unknownParameter' }, { id: 'inheritDoc' }],
    ),
  ],
});
