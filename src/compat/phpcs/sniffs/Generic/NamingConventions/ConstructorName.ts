import constructorName from '../../../../../../rules/php/compatibility/constructor-name.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.NamingConventions.ConstructorName', {
  uses: () => [
    use(constructorName, { allowClassName: false }, [
      { id: 'namedAfterClass', code: 'OldStyle' },
      { id: 'parentCalledByName', code: 'OldStyleCall' },
    ]),
  ],
});
