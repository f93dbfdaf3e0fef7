import { isDeepStrictEqual } from 'node:util';
import { sniffsUsing } from '../compat/phpcs/catalog.js';
import { RULES } from '../lint/catalog.js';
import { defaultsOf } from '../lint/options.js';
import type { CodeState, LanguageName, Layer, RuleInstance, RuleSet } from '../lint/rule-set.js';
import type { Choice, RuleGroup } from './parts.js';

/** The first that a file has is its own language; the others read what that one prints. */
const PRECEDENCE: readonly LanguageName[] = ['php', 'template', 'xml', 'sql', 'html', 'text'];

/** By rule. Only another linter's standard gives a rule more than one. */
type Instances = Map<string, readonly RuleInstance[]>;

/** Lays guides over each other, then the configuration's own choices over them. */
export function mergeRules(
  guides: readonly (readonly RuleGroup[])[],
  ownChoices: readonly Choice[],
  { tabWidth, phpVersion }: { tabWidth?: number; phpVersion: number },
): RuleSet {
  const byLanguage = new Map<LanguageName, Instances>();
  const codes: Record<string, CodeState> = {};
  for (const parts of guides) {
    for (const language of new Set(parts.map((part) => part.language))) {
      const own: Instances = new Map();
      for (const part of parts)
        if (part.language === language) part.choices.forEach((choice) => choose(own, choice, codes));
      if (!byLanguage.has(language)) byLanguage.set(language, new Map());
      for (const [rule, instances] of own) overrule(byLanguage.get(language)!, rule, instances);
    }
    for (const part of parts) Object.assign(codes, part.codes);
  }

  const languages = PRECEDENCE.filter((language) => byLanguage.has(language));
  const first = byLanguage.get(languages[0])!;
  if (languages.length > 1 && languages.at(-1) === 'text') {
    for (const [rule, instances] of byLanguage.get(languages.pop()!)!) if (!first.has(rule)) first.set(rule, instances);
  }
  for (const choice of ownChoices) {
    const { language } = RULES.get(choice.rule)!;
    const holders = [...byLanguage.values()].filter((inForce) => inForce.has(choice.rule));
    const home = language === 'text' ? first : byLanguage.get(language);
    for (const inForce of holders.length > 0 ? holders : home ? [home] : []) choose(inForce, choice, codes);
  }

  const layers = languages.map((language, index): Layer => {
    const instances = [...byLanguage.get(language)!.values()].flat();
    return {
      language,
      instances: index === 0 ? instances : instances.flatMap((each) => withoutConflicts(each, first)),
    };
  });
  const stated = guides.flat().findLast((part) => part.language === languages[0] && part.tabWidth !== undefined);
  const toolSettings = Object.assign({}, ...guides.flat().map((part) => part.toolSettings));
  return { layers, codes, toolSettings, tabWidth: tabWidth ?? stated?.tabWidth ?? 0, phpVersion };
}

/** Where a rule for the markup in a file conflicts with those of the file's own language, they win. */
function withoutConflicts(instance: RuleInstance, own: Instances): RuleInstance[] {
  const same = own.get(instance.rule);
  if (same) return [{ ...instance, options: same[0].options }];
  let { options } = instance;
  for (const [name, adapt] of Object.entries(RULES.get(instance.rule)!.conflictsWith ?? {})) {
    const [rival] = own.get(name) ?? [];
    const taken = rival && adapt({ ...defaultsOf(RULES.get(name)!.options), ...rival.options });
    if (taken === 'off') return [];
    options = { ...taken, ...options };
  }
  return [{ ...instance, options }];
}

function choose(inForce: Instances, choice: Choice, codes: Record<string, CodeState>): void {
  const { rule, severity, options, filter } = choice;
  if (severity === 'off') return void inForce.delete(rule);
  const hasOptions = Object.keys(options).length > 0;
  const layOver = (before: RuleInstance | undefined, added: Partial<RuleInstance>): RuleInstance => ({
    ...before,
    ...added,
    rule,
    severity: severity ?? before?.severity ?? 'error',
    options: { ...before?.options, ...added.options },
    // A sniff cannot narrow a rule that was on already, and its codes do not apply under other options than its own.
    filter: before?.filter && (filter || hasOptions) ? 'unless-off' : (filter ?? before?.filter),
  });
  const earlier = inForce.get(rule) ?? [undefined];
  inForce.set(
    rule,
    choice.instances?.map((each) => layOver(earlier[0], each)) ?? earlier.map((each) => layOver(each, { options })),
  );
  if (severity === undefined && earlier[0]?.severity === 'foreign') turnOnMatchingSniffs(earlier[0], options, codes);
}

/** A changed option keeps the standard's severity: the sniff that asks for the new style is turned on too. */
function turnOnMatchingSniffs(before: RuleInstance, chosen: Choice['options'], codes: Record<string, CodeState>): void {
  const defaults = defaultsOf(RULES.get(before.rule)!.options);
  const [former, wanted] = [before.options, chosen].map((options) => ({ ...defaults, ...options }));
  const isChanged = (name: string): boolean => name in chosen && !isDeepStrictEqual(chosen[name], former[name]);
  for (const sniff of sniffsUsing(before.rule)) {
    const stated = Object.entries(sniff.useOf(before.rule)!.options);
    const changed = stated.filter(([name]) => isChanged(name));
    const agrees = ([name, value]: [string, unknown]): boolean => isDeepStrictEqual(wanted[name], value);
    // What the sniff only leaves at the rule's default is not the style that it asks for.
    const asked = stated.filter(([name, value]) => !isDeepStrictEqual(defaults[name], value));
    if (changed.some(agrees) && asked.every(agrees)) codes[sniff.name] ??= 'on';
  }
}

/** A later preset that is silent on an option does not undo an earlier one, where the default asks for nothing. */
function overrule(inForce: Instances, rule: string, instances: readonly RuleInstance[]): void {
  // Code has to pass each of a team's tools, so one's standard does not replace another's.
  const { tool } = instances[0];
  const ofOtherTools = (inForce.get(rule) ?? []).filter((each) => tool && each.tool && each.tool !== tool);
  if (ofOtherTools.length > 0) return void inForce.set(rule, [...ofOtherTools, ...instances]);
  const table = RULES.get(rule)!.options ?? {};
  const kept = Object.entries(inForce.get(rule)?.[0].options ?? {}).filter(([name]) =>
    isDeepStrictEqual(table[name].hints?.noOpinion, table[name].default),
  );
  inForce.set(
    rule,
    instances.map((each) => ({ ...each, options: { ...Object.fromEntries(kept), ...each.options } })),
  );
}
