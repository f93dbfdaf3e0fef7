import { defineFixer } from '../fixer.js';
import { useIndent } from '../indentation.js';

export default defineFixer('array_indentation', { uses: (_, others) => [useIndent('arrayEntry', others)] });
