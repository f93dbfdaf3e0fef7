import importBlockSpacing from '../../../../rules/php/imports/import-block-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_line_after_imports', {
  uses: (_, others) => [
    use(importBlockSpacing, { betweenKinds: Boolean(others.optionsOf('blank_line_between_import_groups')) }, [
      { id: 'afterBlock' },
      { id: 'sharedLine' },
    ]),
  ],
});
