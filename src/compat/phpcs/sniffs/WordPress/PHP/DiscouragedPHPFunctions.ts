import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('WordPress.PHP.DiscouragedPHPFunctions', {
  ...restrictedFunctionsSniff({
    serialize: 'serialization',
    urlencode: 'urlEncoding',
    runtime_configuration: 'configuration',
    system_calls: 'commands',
    obfuscation: 'obfuscation',
  }),
  warnings: true,
});
