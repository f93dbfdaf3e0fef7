import { reports } from '../../../support/markup-cases.js';
import { theme } from '../../templates/theme.js';

export default {
  valid: [
    { code: '{tag("template=cards&tone=1")}', ...theme },
    '{tag("template=$a&tone=1")}',
    '{tag("areaid=1&child=0")}',
    { code: '{tag("tone=1")}', options: { known: ['tone'] } },
  ],
  invalid: [
    reports('{tag("«Table=a»&«oder=a»&«expires=1»&«tone=1»")}', {
      messages: ['`table`', '`order`', 'second argument', 'Remove'],
    }),
    reports('{tag("page=1&«page=2»&«child=1»")}'),
    reports('{tag("dir=parts&template=rows&«tone=1»")}', { ...theme }),
  ],
};
