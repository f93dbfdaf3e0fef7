import needlessBraces from '../../../../rules/php/syntax/needless-braces.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unneeded_braces', {
  uses: ({ namespaces }) => [
    use(needlessBraces, { namespaces }, [{ id: 'bareBlock' }, { id: 'groupOfOne' }, { id: 'onlyNamespace' }]),
  ],
});
