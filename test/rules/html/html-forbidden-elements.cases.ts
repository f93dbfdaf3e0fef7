import { reports } from '../../support/markup-cases.js';

export default {
  valid: ['<b>A</b><i>B</i>', '<svg><font></font></svg>'],
  invalid: [reports('<«BIG»>A</BIG>'), reports('<«u»>A</u>', { options: { elements: ['u'] } })],
};
