import needlessAlias from '../../../../../../rules/php/imports/needless-alias.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.UselessAlias', {
  uses: () => [
    use(needlessAlias, { ignoreCase: false }, [
      { id: 'sameName', when: { startsStatement: true }, code: 'UselessAlias' },
    ]),
  ],
});
