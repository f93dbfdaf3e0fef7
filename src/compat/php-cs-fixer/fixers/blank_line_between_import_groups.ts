import importBlockSpacing from '../../../../rules/php/imports/import-block-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('blank_line_between_import_groups', {
  uses: () => [use(importBlockSpacing, { betweenKinds: true }, [{ id: 'betweenKinds' }])],
});
