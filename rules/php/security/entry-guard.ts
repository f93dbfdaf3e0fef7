import { defineRule, isKind, option, quoteWhole } from '../../../src/rule-api.js';
import { calledFunction, firstString } from '../../../src/analysis/calls.js';
import { ownStatements } from '../../../src/analysis/control-flow.js';
import { guardedConstant } from '../../../src/analysis/guard-statement.js';

export default defineRule({
  name: 'entry-guard',
  description:
    'Requires a file that is only ever included to start by testing for a constant of the application. A direct request for the file then runs none of its code.',
  language: 'php',
  options: {
    constant: option.string('APP_STARTED', 'The constant to test for.'),
    files: option.pattern('\\.inc\\.php$', 'Matches the paths of the files that need the guard.'),
    definedIn: option.pattern('', 'Matches the path of the file that must define the constant, and has no guard.'),
  },
  messages: {
    notDefined: ({ constant }: { constant: string }) =>
      `Define ${quoteWhole(constant)} here: the guards of the other files test for it.`,
    notAtTop: () => 'Move this guard to the top: the code above it runs on a direct request.',
    missing: ({ constant }: { constant: string }) =>
      `Start this file with ${quoteWhole(`defined('${constant}') or exit;`)}, so that a direct request runs none of it.`,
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
          if (!isDefined) report({ at: opening, id: 'notDefined', facts: { constant } });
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
        if (guard) report({ at: guard.first, id: 'notAtTop' });
        else report({ at: opening, id: 'missing', facts: { constant } });
      },
    };
  },
});
