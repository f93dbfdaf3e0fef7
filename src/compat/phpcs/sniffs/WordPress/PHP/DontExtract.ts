import { restrictedFunctionsSniff } from '../../../families/restricted-functions.js';
import { defineSniff } from '../../../sniff.js';

export default defineSniff('WordPress.PHP.DontExtract', restrictedFunctionsSniff({ extract: 'extract' }));
