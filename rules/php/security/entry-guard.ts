import { defineRule, isKind, option, quoteWhole } from '../../../src/rule-api.js';
import { calledFunction, firstString } from '../../../src/analysis/calls.js';
import { ownStatements } from '../../../src/analysis/control-flow.js';
import { guardedConstant } from '../../../src/analysis/guard-statement.js';

export default defineRule({
  name: 'entry-guard',
  description:
    'Asks that a file which is only ever included start by testing for a constant of the application, so that a direct request runs none of it.',
  language: 'php',
  options: {
    constant: option.string('APP_STARTED', 'The constant to test for.'),
    files: option.pattern('\\.inc\\.php$', 'Matches the paths of the files that need the guard.'),
    definedIn: option.pattern('', 'Matches the path of the file that must define the constant, and has no guard.'),
  },
  example: {
    path: 'menu.inc.php',
    bad: '<?php\nshowMenu();\n',
    good: "<?php\ndefined('APP_STARTED') or exit;\nshowMenu();\n",
  },
  create({ document, path, options: { constant, files, definedIn }, report }) {
    const opening = { start: 0, end: document.source.lineEnd(1) };
    if (definedIn !== '' && new RegExp(definedIn).test(path)) {
      let isDefined = false;
      return {
        nodes: {
          call: (node) =>
            void (isDefined ||=
              calledFunction(document, node) === 'define' && firstString(document, node) === constant),
          constant: ({ name }) => void (isDefined ||= name.name === constant),
        },
        file() {
          if (!isDefined)
            report({
              at: opening,
              message: `Define ${quoteWhole(constant)} here: the guards of the other files test for it.`,
            });
        },
      };
    }
    if (!new RegExp(files).test(path)) return {};
    return {
      file() {
        const statements = ownStatements(document.program).filter(
          (statement) => !isKind(statement, 'declare', 'import'),
        );
        const guard = statements.find((statement) => guardedConstant(document, statement) === constant);
        if (guard === statements[0]) return;
        const wanted = quoteWhole(`defined('${constant}') or exit;`);
        if (guard)
          report({
            at: guard.first,
            message: 'Move this guard to the top: the code above it runs on a direct request.',
          });
        else
          report({ at: opening, message: `Start this file with ${wanted}, so that a direct request runs none of it.` });
      },
    };
  },
});
