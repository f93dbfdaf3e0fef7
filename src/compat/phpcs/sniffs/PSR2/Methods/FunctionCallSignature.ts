import { callSignature } from '../../../families/calls.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff(
  'PSR2.Methods.FunctionCallSignature',
  callSignature({ splitBy: 'arguments', allowMultipleArguments: false }),
);
