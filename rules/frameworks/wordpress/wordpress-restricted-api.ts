import { banFinder, banMessage, TEAM_BANS } from '../../../src/analysis/bans.js';
import { calledFunction, isShadowed } from '../../../src/analysis/calls.js';
import { type ClassUse, classUseOf } from '../../../src/analysis/wordpress/class-uses.js';
import { DATABASE_ADVICE, RESTRICTED_FUNCTIONS } from '../../../src/analysis/wordpress/restricted-api.js';
import { defineRule, each, importsOf, type Node, option, symbolKind } from '../../../src/rule-api.js';

const ADVICE = Object.fromEntries(
  Object.values(RESTRICTED_FUNCTIONS).flatMap(({ functions, advice }) => functions.map((name) => [name, advice])),
);
/** WordPress's own, in spite of its name. */
const DATE_CONVERTER = 'mysql_to_rfc3339';
const DATABASE_CLASS = /^(?:mysqli|PDO|PDOStatement)$/i;

export default defineRule({
  name: 'wordpress-restricted-api',
  description:
    'Forbids the functions and classes that WordPress code should do without, such as `mysqli_query()`, `date()`, `extract()` and `query_posts()`. They bypass WordPress, or change what other plugins rely on.',
  language: 'php',
  options: { ignore: option.list([], 'The functions and classes to leave alone, in lower case.') },
  messages: {
    function: ({ name, advice }: { name: string; advice: string }) => banMessage({ code: `${name}()`, reason: advice }),
    class: ({ name }: ClassUse) => banMessage({ code: name, reason: DATABASE_ADVICE }),
  },
  sameFaultAs: {
    function: [...TEAM_BANS, 'deprecated-functions', 'discouraged-functions'],
    class: ['forbidden-classes'],
  },
  example: { bad: "<?php\n$today = date( 'Y-m-d' );\n", good: "<?php\n$today = gmdate( 'Y-m-d' );\n" },
  create({ document: php, options, report }) {
    const adviceFor = banFinder(ADVICE);

    function checkFunction(at: Node, name: string): void {
      const advice = adviceFor(name);
      if (advice === undefined || name === DATE_CONVERTER || name.includes('\\') || options.ignore.includes(name))
        return;
      if (at.parent?.kind === 'call' && php.names.scopeAt(at.first).namespace !== '' && isShadowed(php, at.parent))
        return;
      report({ at, id: 'function', facts: { name, advice } });
    }

    return {
      nodes: {
        call(node) {
          if (node.callee.kind === 'name') checkFunction(node.callee, calledFunction(php, node));
        },
        import(statement) {
          for (const { kind, fullName, item } of importsOf(statement))
            if (kind === 'function') checkFunction(item.name, fullName.toLowerCase());
        },
        ...each(['name', 'namedType'], (node) => {
          if (symbolKind(node) !== 'class') return;
          const name = php.names.resolve(node);
          if (DATABASE_CLASS.test(name) && !options.ignore.includes(name.toLowerCase()))
            report({ at: node, id: 'class', facts: classUseOf(php, node) });
        }),
      },
    };
  },
});
