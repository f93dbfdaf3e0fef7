import { loud } from '../../../support/markup-cases.js';
import { theme } from '../../templates/theme.js';

export default {
  valid: [
    { code: '{tag("template=cards&tone=1")}', ...theme },
    '{tag("template=$a&tone=1")}',
    '{tag("areaid=1&child=0")}',
    { code: '{tag("tone=1")}', options: { known: ['tone'] } },
  ],
  invalid: [
    loud('{tag("«Table=a»&«oder=a»&«expires=1»&«tone=1»")}', {
      messages: ['`table`', '`order`', 'second argument', 'Remove'],
    }),
    loud('{tag("page=1&«page=2»&«child=1»")}'),
    loud('{tag("dir=parts&template=rows&«tone=1»")}', { ...theme }),
  ],
};
