import { callSignature } from '../../../families/calls.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'PEAR.Functions.FunctionCallSignature',
  callSignature({ splitBy: 'lines', allowMultipleArguments: true }),
);
