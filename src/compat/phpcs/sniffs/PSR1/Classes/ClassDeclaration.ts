import namespaceRequired from '../../../../../../rules/php/restrictions/namespace-required.js';
import oneClassPerFile from '../../../../../../rules/php/restrictions/one-class-per-file.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR1.Classes.ClassDeclaration', {
  uses: () => [
    use(namespaceRequired, {}, [{ id: 'noNamespace', code: 'MissingNamespace' }]),
    use(oneClassPerFile, { allowRelated: false }, [{ id: 'extraClass', code: 'MultipleClasses' }]),
  ],
});
