import { reports } from '../../../support/markup-cases.js';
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
    reports('{tag("«template=tag/a»")}'),
    reports('{tag("«template=card»")}', { ...theme }),
    reports('{tag("dir=parts&template=rows&«cols=2»")}', { ...theme }),
    reports('{tag("«cols=2»")}'),
  ],
};
