import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<para><command>a -b</command> - a tool</para>', '<para><command>a</command>-like</para>'],
  invalid: [reports('<para><command>a«</command>\n-v» b</para>')],
};
