import { calledFunction, makesClosure } from '../../../src/analysis/calls.js';
import { innerText } from '../../../src/analysis/string-literals.js';
import { translationCallOf, type TranslationParameter } from '../../../src/analysis/wordpress/translations.js';
import { defineRule, type Node, type NodeOf, option, plural, quote } from '../../../src/rule-api.js';

interface Argument {
  readonly parameter: TranslationParameter;
}

/** That of WordPress itself, which a call without a domain gets. */
const DEFAULT_DOMAIN = 'default';

export default defineRule({
  name: 'translation-arguments',
  description:
    "Requires calls of WordPress's translation functions to pass plain strings, and the project's text domain. The tools that collect texts for translators read the code without running it.",
  language: 'php',
  options: { domains: option.list([], 'The text domains of the project. With none, any domain is accepted.') },
  messages: {
    notLiteral: ({ parameter }: Argument) =>
      `Pass one string in quotes for ${quote(`$${parameter}`)}, so that translation tools can read it.`,
    interpolated: ({ parameter }: Argument) =>
      `Take the variables out of the string for ${quote(`$${parameter}`)}, so that translation tools can read it.`,
    missing: ({ parameter }: Argument) => `Pass the ${quote(`$${parameter}`)} argument.`,
    tooMany: ({ name, most }: { name: string; most: number }) =>
      `Pass at most ${plural(most, 'argument')} to ${quote(`${name}()`)}.`,
    wrongDomain: ({ domains }: { domains: readonly string[] }) =>
      `Use the text domain ${domains.map((each) => quote(each)).join(' or ')}.`,
    emptyDomain: () => 'Name the text domain, or remove the empty argument.',
    impliedDefault: () => "Pass the text domain, which is `'default'` for a text of WordPress itself.",
    needlessDefault: () => "Remove the text domain `'default'`, which applies anyway.",
    lowLevel: ({ name }: { name: string }) =>
      `Call \`__()\` or \`_x()\`: ${quote(`${name}()`)} is for WordPress's internal use.`,
    gettext: () => "Call `__()`: `_()` is PHP's gettext, which does not know WordPress's translations.",
  },
  example: {
    options: { domains: ['shop'] },
    bad: "<?php\n_e( 'Your ' . 'cart' );\n",
    good: "<?php\n_e( 'Your cart', 'shop' );\n",
  },
  create({ document: php, options: { domains }, report }) {
    const isOnlyDefault = domains.length === 1 && domains[0] === DEFAULT_DOMAIN;

    function checkMissing({ callee: at }: NodeOf<'call'>, parameter: TranslationParameter): void {
      if (parameter === 'domain' && (domains.length === 0 || isOnlyDefault)) return;
      if (parameter === 'domain' && domains.includes(DEFAULT_DOMAIN)) report({ at, id: 'impliedDefault' });
      else report({ at, id: 'missing', facts: { parameter } });
    }

    function checkDomain(at: Node): void {
      const domain = innerText(php.text(at));
      if (domains.length === 0) {
        if (domain === '') report({ at, id: 'emptyDomain' });
      } else if (!domains.includes(domain)) report({ at, id: 'wrongDomain', facts: { domains } });
      else if (isOnlyDefault) report({ at, id: 'needlessDefault' });
    }

    function checkValue(value: Node, parameter: TranslationParameter): void {
      if (value.kind !== 'string') {
        const id = value.kind === 'interpolated' && value.form === 'quoted' ? 'interpolated' : 'notLiteral';
        report({ at: value.first, id, facts: { parameter } });
      } else if (parameter === 'domain') checkDomain(value);
    }

    return {
      nodes: {
        call(node) {
          const {
            callee: at,
            arguments: { items },
          } = node;
          if (at.kind !== 'name') return;
          if (calledFunction(php, node) === '_') report({ at, id: 'gettext' });
          const call = translationCallOf(php, node);
          if (!call || makesClosure(php, node)) return;
          const { name, parameterCount: most, strings } = call;
          if (name.startsWith('translate')) report({ at, id: 'lowLevel', facts: { name } });
          if (items.length > most) report({ at, id: 'tooMany', facts: { name, most } });
          for (const [parameter, argument] of strings) {
            if (argument) checkValue(argument.value, parameter);
            else if (!items.some(({ spread }) => spread)) checkMissing(node, parameter);
          }
        },
      },
    };
  },
});
