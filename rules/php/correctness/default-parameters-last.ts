import { defineRule, type NodeOf, option, quote } from '../../../src/rule-api.js';

type Parameter = NodeOf<'parameter'>;

interface LateParameter {
  readonly name: string;
  /** The only defaults before it are `null` on typed parameters. */
  readonly afterNullableOnly: boolean;
}

/** Before PHP 7.1 this was the only way to let a typed parameter take null. */
const onlyAllowsNull = ({ type, value }: Parameter): boolean =>
  !!type && value?.kind === 'literal' && value.value === 'null';

const isNullable = ({ type }: Parameter): boolean =>
  type?.kind === 'nullableType' ||
  (type?.kind === 'unionType' && type.types.some((each) => each.kind === 'namedType' && /^null$/i.test(each.name)));

function firstRequiredAfter(
  items: readonly Parameter[],
  isOptional: (item: Parameter) => boolean,
): Parameter | undefined {
  const start = items.findIndex(isOptional);
  return start < 0 ? undefined : items.slice(start).find(({ value, variadic }) => !value && !variadic);
}

export default defineRule({
  name: 'default-parameters-last',
  description:
    'Requires parameters with a default value to come after those without one. A default before a required parameter can never be used, and PHP 8 deprecates it.',
  language: 'php',
  options: {
    eachDefault: option.boolean(
      false,
      'Reports each default that cannot be used, in place of the parameter after them. A `null` that makes a type nullable is left alone.',
    ),
  },
  messages: {
    unreachableDefault: ({ name }: { name: string }) =>
      `Remove the default of ${quote(`$${name}`)}: a required parameter follows, so it is never used.`,
    requiredAfterOptional: ({ name }: LateParameter) =>
      `Put ${quote(`$${name}`)} before the parameters that have a default value, or remove their defaults.`,
  },
  example: {
    bad: '<?php\nfunction page($size = 20, $number)\n{\n}\n',
    good: '<?php\nfunction page($number, $size = 20)\n{\n}\n',
  },
  create: ({ options, phpVersion, report }) => ({
    nodes: {
      parameters({ items }) {
        if (items.length < 2) return;
        if (options.eachDefault) {
          const lastRequired = items.findLastIndex(({ value, variadic }) => !value && !variadic);
          for (const item of items.slice(0, Math.max(lastRequired, 0))) {
            if (!item.value || (onlyAllowsNull(item) && !isNullable(item))) continue;
            report({ at: item.variable, id: 'unreachableDefault', facts: { name: item.name } });
          }
          return;
        }
        const plain = firstRequiredAfter(items, (item) => !!item.value && !onlyAllowsNull(item));
        const late = plain ?? (phpVersion >= 701 ? firstRequiredAfter(items, onlyAllowsNull) : undefined);
        if (!late) return;
        report({
          at: late.variable,
          id: 'requiredAfterOptional',
          facts: { name: late.name, afterNullableOnly: !plain },
        });
      },
    },
  }),
});
