import returnTypeSpacing from '../../../../../../rules/php/layout/return-type-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Functions.ReturnTypeDeclaration', {
  uses: () => [
    use(returnTypeSpacing, { spacesBeforeColon: 0 }, [
      { id: 'beforeColon', code: 'SpaceBeforeColon' },
      { id: 'afterColon', code: 'SpaceBeforeReturnType' },
    ]),
  ],
});
