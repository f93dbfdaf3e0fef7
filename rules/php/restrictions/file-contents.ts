import { defineRule, each, isKind, type Node, option, type Statement } from '../../../src/rule-api.js';
import { concatenated } from '../../../src/analysis/string-literals.js';
import { ownStatements } from '../../../src/analysis/control-flow.js';
import { declares, isNeutral } from '../../../src/analysis/library-statements.js';

function isText(node: Node): boolean {
  if (node.kind === 'array') return node.items.every((item) => isText(item!.value));
  if (node.kind === 'binary' && node.operator === '.') return concatenated(node).every((part) => part.kind !== 'call');
  return isKind(node, 'string', 'interpolated', 'number', 'offset', 'constantFetch');
}

function holdsText(statement: Statement): boolean {
  if (statement.kind === 'return')
    return !statement.value || statement.value.kind === 'variable' || isText(statement.value);
  return (
    statement.kind === 'expressionStatement' &&
    statement.expression.kind === 'assign' &&
    isText(statement.expression.right)
  );
}

export default defineRule({
  name: 'file-contents',
  description:
    'Requires a file to hold only the kind of content that its name promises. Readers then know from the name what including it will do. A guard against direct requests is allowed in any file.',
  language: 'php',
  options: {
    declarations: option.pattern(
      '\\.(class|func)\\.php$',
      'Matches the paths of files that only declare functions and classes.',
    ),
    statements: option.pattern('', 'Matches the paths of files that declare none.'),
    texts: option.pattern('', 'Matches the paths of files that only assign strings and arrays of them.'),
  },
  messages: {
    codeInLibrary: () => 'Move this code out of the library, which only declares functions and classes.',
    codeInLanguageFile: () => 'Move this code out of the language file, which only holds texts.',
    declarationInScript: () => 'Move this declaration to a library: this file only holds statements.',
  },
  example: {
    path: 'cart.func.php',
    bad: '<?php\nfunction total() {}\necho total();\n',
    good: '<?php\nfunction total() {}\n',
  },
  create({ document, path, options, report }) {
    const covers = (pattern: string): boolean => pattern !== '' && new RegExp(pattern, 'i').test(path);
    const only = (fits: (statement: Statement) => boolean, id: 'codeInLibrary' | 'codeInLanguageFile') => (): void => {
      for (const statement of ownStatements(document.program)) {
        if (!fits(statement) && !isNeutral(document, statement)) report({ at: statement.first, id });
      }
    };
    if (covers(options.declarations)) return { file: only(declares, 'codeInLibrary') };
    if (covers(options.texts)) return { file: only(holdsText, 'codeInLanguageFile') };
    if (!covers(options.statements)) return {};
    return {
      nodes: each(['function', 'class'], ({ name }) => {
        if (name) report({ at: name, id: 'declarationInScript' });
      }),
    };
  },
});
