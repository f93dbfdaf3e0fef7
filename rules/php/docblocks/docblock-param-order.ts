import { defineRule, type NodeOf, option, quote, quoteWhole } from '../../../src/rule-api.js';
import { CALLABLE_OPTIONS, onAttachedCallables } from '../../../src/analysis/comments/attached.js';
import { type ParamRow, paramRows } from '../../../src/analysis/comments/tag-values.js';

const writtenName = ({ name, variadic }: NodeOf<'parameter'>): string => `${variadic ? '...' : ''}$${name}`;

export default defineRule({
  name: 'docblock-param-order',
  description:
    'Requires one `@param` for each parameter, in the order of the signature, with a type, the name and a description on its line. The docblock can then be read beside the signature.',
  language: 'php',
  options: {
    ...CALLABLE_OPTIONS,
    allowUntyped: option.boolean(false, 'A tag may start with its variable.'),
    allowAmpersand: option.boolean(true, 'The name of a reference may have its `&`.'),
  },
  messages: {
    missingTag: ({ name }: { name: string }) => `Add a \`@param\` for ${quoteWhole(name)} to the docblock.`,
    missingType: () => 'Start the `@param` with a type.',
    missingName: () => "Put the parameter's name after the type.",
    missingDescription: ({ name }: { name: string }) => `Describe ${quote(name)} on the line of its \`@param\`.`,
    extraTag: ({ name }: { name: string }) =>
      `Remove the \`@param\` for ${quote(name)}: the function has no parameter at this position.`,
    otherName: ({ found, wanted }: { found: string; wanted: string; differsInCase: boolean }) =>
      `The parameter in this place is ${quote(wanted)}, not ${quote(found)}. Correct or move the tag.`,
    notReference: () => 'Remove the `&`: the parameter is not passed by reference.',
  },
  example: {
    bad: '<?php\n/**\n * @param int $to End.\n * @param int $from Start.\n */\nfunction span($from, $to) {}\n',
    good: '<?php\n/**\n * @param int $from Start.\n * @param int $to End.\n */\nfunction span($from, $to) {}\n',
  },
  create({ document, options, report }) {
    /** Returns the name that the tag documents. */
    function checkName(row: ParamRow, parameter: NodeOf<'parameter'> | undefined): string | undefined {
      const { nameSpan: at, value, type, variable, description } = row;
      const isUntyped = variable ? type.text === '' && !options.allowUntyped : value.text === '';
      if (isUntyped || !variable) {
        report({ at, id: isUntyped ? 'missingType' : 'missingName' });
        return undefined;
      }
      const { text } = variable;
      if (!description) report({ at, id: 'missingDescription', facts: { name: text } });
      if (!parameter) {
        // `$name,...` stands for the arguments that `func_get_args()` reads.
        if (!text.endsWith(',...')) report({ at, id: 'extraTag', facts: { name: text } });
        return text;
      }
      const wanted = writtenName(parameter);
      const bare = options.allowAmpersand || parameter.variadic ? text.replace(/^&/, '') : text;
      const found = parameter.byReference ? bare : text;
      if (bare !== wanted) {
        const differsInCase = bare.toLowerCase() === wanted.toLowerCase();
        report({ at, id: 'otherName', facts: { found, wanted, differsInCase } });
      } else if (found !== wanted) {
        report({ at, id: 'notReference' });
      }
      return found;
    }

    return onAttachedCallables(document, options, (node, docblock) => {
      const parameters = node.parameters.items;
      const documented = new Set(paramRows(document, docblock).map((row, index) => checkName(row, parameters[index])));
      const start = document.tokens.start(docblock.token);
      for (const parameter of parameters) {
        const name = writtenName(parameter);
        if (documented.has(name)) continue;
        // It reaches to the parameter, so that a review sees it when only the signature has changed.
        report({ at: { start, end: document.tokens.end(parameter.variable) }, id: 'missingTag', facts: { name } });
      }
    });
  },
});
