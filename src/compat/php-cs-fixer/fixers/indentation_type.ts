import { defineFixer } from '../fixer.js';
import { useIndent } from '../indentation.js';

export default defineFixer('indentation_type', { uses: (_, others) => [useIndent('character', others)] });
