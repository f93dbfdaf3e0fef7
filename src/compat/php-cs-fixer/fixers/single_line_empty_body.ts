import emptyBodyStyle from '../../../../rules/php/layout/empty-body-style.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_line_empty_body', {
  uses: () => [
    use(emptyBodyStyle, { kinds: ['classes', 'functions', 'anonymous-classes', 'closures'], everyHeader: true }, [
      { id: 'notCollapsed' },
      { id: 'notClosed' },
    ]),
  ],
});
