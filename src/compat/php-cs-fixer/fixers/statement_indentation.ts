import { defineFixer } from '../fixer.js';
import { useIndent } from '../indentation.js';

export default defineFixer('statement_indentation', { uses: (_, others) => [useIndent('statement', others)] });
