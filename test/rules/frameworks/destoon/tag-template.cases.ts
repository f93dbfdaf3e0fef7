import { loud } from '../../../support/markup-cases.js';
import { theme } from '../../templates/theme.js';

export default {
  valid: [
    { code: '{tag("template=cards&cols=2")}', ...theme },
    { code: '{tag("dir=other&template=a")}', ...theme },
    { code: '{tag("template=null")}', ...theme },
    '{tag("template=grid&cols=2")}',
    { code: '{tag("template=a$b")}', ...theme },
  ],
  invalid: [
    loud('{tag("«template=tag/a»")}'),
    loud('{tag("«template=card»")}', { ...theme }),
    loud('{tag("dir=parts&template=rows&«cols=2»")}', { ...theme }),
    loud('{tag("«cols=2»")}'),
  ],
};
