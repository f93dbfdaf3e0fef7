import { isDeepStrictEqual } from 'node:util';
import type { GapFacts } from '../../analysis/layout/gaps.js';
import { RULES } from '../../lint/catalog.js';
import { defaultsOf } from '../../lint/options.js';
import type { ForeignSettings, RuleInstance, RuleSet } from '../../lint/rule-set.js';
import type { Alias, Vocabulary } from '../../lint/vocabulary.js';
import { isTypoOf } from '../../text/nearest.js';
import { shared } from '../../text/shared.js';
import { agree, joined } from '../instances.js';
import { sniffNamesUsing, SNIFFS } from './catalog.js';
import { covers, isCode, sniffOf, withFormerName } from './codes.js';
import { problemWith } from './settings.js';
import type { Sniff } from './sniff.js';

/** PHP_CodeSniffer reads a tab as the spaces that it spans, so no sniff objects to one that stands for one space. */
function isNarrowTab(facts: unknown): boolean {
  const { before, after } = (facts ?? {}) as Partial<GapFacts>;
  return (before ?? after) === 'narrowTab' && (after ?? before) === 'narrowTab';
}

/** Under a ruleset no other sniff gives a code, and so none is loaded. */
const sniffsNamedIn = shared((states: RuleSet['codes']) => new Set(Object.keys(states).map(sniffOf)));

function aliasesOf({ rule, options, serves, servedElsewhere }: RuleInstance, { codes: states }: RuleSet): Alias[] {
  const followsRuleset = Object.keys(states).length > 0;
  const settingsOf = (sniff: Sniff): ForeignSettings | undefined =>
    serves?.[sniff.name] ?? sniff.settingsFor({ ...defaultsOf(RULES.get(rule)!.options), ...options });
  const aliasesFrom = (sniff: Sniff): Alias[] =>
    sniff
      .useOf(rule, settingsOf(sniff))!
      .mappings.flatMap(({ id, applies: isMapped, code: listed, variants, newCode }) => {
        const applies = (facts: unknown): boolean => !isNarrowTab(facts) && (isMapped?.(facts) ?? true);
        const aliasFor = (last: string): Alias | undefined => {
          const code = `${sniff.name}.${last}`;
          const byNewCode = newCode === undefined ? undefined : states[`${sniff.name}.${newCode}`];
          const given = [byNewCode, states[code], states[sniff.name]].filter((state) => state !== undefined);
          if (given.length === 0 && followsRuleset) return undefined;
          const chosen = given[0] === 'off' ? 'off' : given.find((state) => state === 'error' || state === 'warning');
          return {
            id,
            code,
            state: chosen ?? sniff.severityOf(`${sniff.name}.${listed}`, serves?.[sniff.name]),
            applies,
          };
        };
        const alias = aliasFor(listed);
        if (!alias) return [];
        return variants ? { ...alias, variantFor: (facts) => aliasFor(variants.codeFor(facts)) } : alias;
      });
  return sniffNamesUsing(rule)
    .filter((name) => !servedElsewhere?.includes(name) && (!followsRuleset || sniffsNamedIn(states).has(name)))
    .flatMap((name) => aliasesFrom(SNIFFS.get(name)!));
}

/** For `phpcs:set`. Where other sniffs of the instance need the options as they were, the sniff gets its own. */
function withSetting(
  instance: RuleInstance,
  name: string,
  property: string,
  value: string,
): RuleInstance[] | undefined {
  const { rule, serves = {}, servedElsewhere = [] } = instance;
  const sniff = SNIFFS.get(name);
  if (!sniff?.has(property) || !sniff.useOf(rule) || servedElsewhere.includes(name)) return undefined;
  const { [name]: before, ...others } = serves;
  const settings = { ...before, [property]: value };
  if (problemWith(sniff, { [property]: value })) return undefined;

  const { options, fallbacks } = sniff.useOf(rule, settings)!;
  const alternatives = [{}, ...sniff.samples().filter((sample) => property in sample)].map(
    (sample) => sniff.useOf(rule, { ...before, ...sample })!.options,
  );
  const changes = Object.fromEntries(
    Object.entries(options).filter(([key, now]) => alternatives.some((other) => !isDeepStrictEqual(other[key], now))),
  );
  const changed = { ...instance, options: joined(fallbacks, instance.options, changes) };
  const isShared = Object.keys(others).every((other) =>
    agree(SNIFFS.get(other)!.useOf(rule, others[other])!.options, changes),
  );
  if (isShared || !before) return [{ ...changed, serves: { ...serves, [name]: settings } }];
  return [
    { ...instance, serves: others, servedElsewhere: [...servedElsewhere, name] },
    {
      ...changed,
      filter: 'only-on',
      serves: { [name]: settings },
      servedElsewhere: [...servedElsewhere, ...Object.keys(others)],
    },
  ];
}

/** Only a very near name counts, since there are many sniffs that we do not know. */
function correctionOf(written: string): string | undefined {
  const name = withFormerName(written);
  const sniff = SNIFFS.get(sniffOf(name));
  if (sniff) return isCode(name) && !sniff.hasCode(name) ? sniff.codes.find((code) => isTypoOf(name, code)) : undefined;
  const typed = sniffOf(name);
  const meant = SNIFFS.keys().find((known) => isTypoOf(typed, known));
  return meant && meant + name.slice(typed.length);
}

export const phpcsVocabulary: Omit<Vocabulary, 'isCheck' | 'obeysForeignComments'> = {
  aliasesOf,
  coversCode: (name, code) =>
    covers(withFormerName(name), code) || !!SNIFFS.get(sniffOf(name))?.formerCodesOf(name).includes(code),
  coversRule: (name, rule) => sniffNamesUsing(rule).some((sniff) => covers(sniffOf(name), sniff)),
  withSetting,
  correctionOf,
};
