import { defineFixer } from '../fixer.js';
import { useIndent } from '../indentation.js';

export default defineFixer('method_chaining_indentation', { uses: (_, others) => [useIndent('chainedCall', others)] });
