import magicPrefix from '../../../../../../rules/php/naming/magic-prefix.js';
import naming from '../../../../../../rules/php/naming/naming.js';
import { defineSniff, use } from '../../../sniff.js';

const FREE = { mayBeInherited: false, isDeprecated: false };

export default defineSniff('WordPress.NamingConventions.ValidFunctionName', {
  uses: () => [
    use(naming, { functions: 'snake_case', methods: 'snake_case', overrides: true }, [
      { id: 'wrongStyle', when: { ...FREE, kind: 'functions', style: 'snake_case' }, code: 'FunctionNameInvalid' },
      {
        id: 'wrongStyle',
        when: { ...FREE, kind: 'methods', style: 'snake_case', repeatsClassName: false },
        code: 'MethodNameInvalid',
      },
    ]),
    use(magicPrefix, {}, [
      { id: 'reservedPrefix', when: { ...FREE, kind: 'functions' }, code: 'FunctionDoubleUnderscore' },
      { id: 'reservedPrefix', when: { ...FREE, kind: 'methods' }, code: 'MethodDoubleUnderscore' },
    ]),
  ],
});
