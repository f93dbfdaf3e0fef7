import { defineRule, type Node, type NodeOf, option, quoteWhole, replace, type Type } from '../../../src/rule-api.js';

const isNamed = (type: Type, name: string): boolean => type.kind === 'namedType' && type.name.toLowerCase() === name;
const nullIn = (type: Type): Type | undefined =>
  type.kind === 'unionType' ? type.types.find((each) => isNamed(each, 'null')) : undefined;

const NULLABLE_TYPES = 701;
const UNION_TYPES = 800;

export default defineRule({
  name: 'nullable-type-syntax',
  description:
    'Requires one spelling for a type that allows `null`, also where only the default of a parameter says so. PHP 8.4 deprecates leaving it to the default. A spelling that the oldest PHP of the project lacks is not asked for.',
  language: 'php',
  options: {
    syntax: option.choice(['question-mark', 'union', 'any'], 'question-mark', '`?T` or `T|null`.', {
      noOpinion: 'any',
    }),
    nullDefault: option.choice(
      ['explicit', 'implicit', 'any'],
      'explicit',
      'Whether the type of a parameter that defaults to `null` says that it allows `null`.',
      { noOpinion: 'any' },
    ),
  },
  messages: {
    otherSyntax: ({ wanted }: { wanted: string }) => `Write this type as ${quoteWhole(wanted)}.`,
    implicitNull: ({ wanted }: { wanted: string }) =>
      `Write this type as ${quoteWhole(wanted)}: its default is \`null\`.`,
    explicitNull: ({ wanted }: { wanted: string }) =>
      `Write this type as ${quoteWhole(wanted)}: its default allows \`null\` already.`,
  },
  sameFaultAs: { otherSyntax: ['nullable-types'] },
  example: { bad: '<?php\nfunction find(int $id = null) {}\n', good: '<?php\nfunction find(?int $id = null) {}\n' },
  create({ document, options: { syntax, nullDefault }, phpVersion, report }) {
    function want(
      type: Node,
      wanted: string,
      id: 'otherSyntax' | 'implicitNull' | 'explicitNull',
      sameFaultAt?: Type,
    ): void {
      report({ at: type, sameFaultAt, id, facts: { wanted }, fix: () => replace(document.span(type), wanted) });
    }

    function withoutNull(type: Type): string | undefined {
      if (type.kind === 'nullableType') return document.text(type.type);
      if (type.kind !== 'unionType' || !nullIn(type)) return undefined;
      const others = type.types.filter((each) => !isNamed(each, 'null')).map((each) => document.text(each));
      return others.length === 1 ? others[0].replace(/^\((.*)\)$/s, '$1') : others.join('|');
    }

    function checkDefault({ type, value, modifiers }: NodeOf<'parameter'>): void {
      if (!type || value?.kind !== 'literal' || document.text(value).toLowerCase() !== 'null') return;
      if (modifiers.length > 0 || isNamed(type, 'mixed') || isNamed(type, 'null')) return;
      const bare = withoutNull(type);
      if (bare !== undefined) {
        if (nullDefault === 'implicit') want(type, bare, 'explicitNull');
      } else if (nullDefault === 'explicit' && phpVersion >= NULLABLE_TYPES) {
        const text = document.text(type);
        const union = type.kind === 'intersectionType' ? `(${text})|null` : `${text}|null`;
        want(type, type.kind === 'namedType' ? `?${text}` : union, 'implicitNull');
      }
    }

    return {
      nodes: {
        parameter: checkDefault,
        unionType(type) {
          const isPair = type.types.length === 2 && type.types.every(({ kind }) => kind === 'namedType');
          if (syntax === 'question-mark' && isPair && nullIn(type) && type.parent!.kind !== 'classConstants')
            want(type, `?${withoutNull(type)}`, 'otherSyntax', nullIn(type));
        },
        nullableType(type) {
          if (syntax === 'union' && phpVersion >= UNION_TYPES && type.parent!.kind !== 'classConstants')
            want(type, `null|${withoutNull(type)}`, 'otherSyntax');
        },
      },
    };
  },
});
