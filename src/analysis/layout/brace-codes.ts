// PHP_CodeSniffer has a sniff of its own for the opening brace of each kind of body.
import { declarationCodes } from './signatures.js';

export const ALLMAN = 'Generic.Functions.OpeningFunctionBraceBsdAllman';
export const KERNIGHAN_RITCHIE = 'Generic.Functions.OpeningFunctionBraceKernighanRitchie';
export const CLASS_SAME_LINE = 'Generic.Classes.OpeningBraceSameLine';
export const CLASS_SNIFFS = ['PSR2.Classes.ClassDeclaration', 'PEAR.Classes.ClassDeclaration'];
export const ANONYMOUS_CLASS = 'PSR12.Classes.AnonClassDeclaration';
export const CONTROL_SIGNATURE = 'Squiz.ControlStructures.ControlSignature';

export const classCodes = (code: string): string[] => CLASS_SNIFFS.map((sniff) => `${sniff}.${code}`);

/** The codes for each way in which an opening brace can be out of place. */
export interface BraceCodes {
  /** It belongs on the next line. */
  readonly notBelow?: readonly string[];
  readonly blankLinesBefore?: readonly string[];
  /** It belongs on the line of the header. */
  readonly notBeside?: readonly string[];
  readonly spaceBefore?: readonly string[];
  readonly codeAfter?: readonly string[];
}

const sameCodes = (...codes: string[]): BraceCodes => ({
  notBeside: codes,
  spaceBefore: codes,
  codeAfter: [`${CONTROL_SIGNATURE}.NewlineAfterOpenBrace`],
});

export const AFTER_CONDITION = sameCodes(`${CONTROL_SIGNATURE}.SpaceAfterCloseParenthesis`);
export const AFTER_KEYWORD = sameCodes(`${CONTROL_SIGNATURE}.SpaceAfterKeyword`);

export const OF_CLASS: BraceCodes = {
  notBelow: classCodes('OpenBraceNewLine'),
  blankLinesBefore: classCodes('OpenBraceWrongLine'),
  notBeside: [`${CLASS_SAME_LINE}.BraceOnNewLine`],
  spaceBefore: [`${CLASS_SAME_LINE}.SpaceBeforeBrace`],
  codeAfter: [...classCodes('OpenBraceNotAlone'), `${CLASS_SAME_LINE}.ContentAfterBrace`],
};

export const OF_ANONYMOUS_CLASS: BraceCodes = {
  notBelow: [`${ANONYMOUS_CLASS}.OpenBraceSameLine`],
  blankLinesBefore: [`${ANONYMOUS_CLASS}.OpenBraceLine`],
};

const OF_GENERIC_SNIFFS: BraceCodes = {
  notBelow: [`${ALLMAN}.BraceOnSameLine`],
  blankLinesBefore: [`${ALLMAN}.BraceSpacing`],
  notBeside: [`${KERNIGHAN_RITCHIE}.BraceOnNewLine`],
  spaceBefore: [`${KERNIGHAN_RITCHIE}.SpaceBeforeBrace`],
  codeAfter: [`${ALLMAN}.ContentAfterBrace`, `${KERNIGHAN_RITCHIE}.ContentAfterBrace`],
};

/** The codes of the PSR sniffs alone, and with those of the two Generic sniffs where these look too. */
function ofFunction(names: Partial<Record<keyof BraceCodes, string>>): Record<'alone' | 'withGeneric', BraceCodes> {
  const alone: BraceCodes = Object.fromEntries(
    Object.entries(names).map(([fault, name]) => [fault, declarationCodes(name)]),
  );
  const faults = Object.keys(OF_GENERIC_SNIFFS) as (keyof BraceCodes)[];
  const both = faults.map((fault) => [fault, [...(alone[fault] ?? []), ...OF_GENERIC_SNIFFS[fault]!]]);
  return { alone, withGeneric: Object.fromEntries(both) };
}

export const OF_FUNCTION = ofFunction({
  notBelow: 'BraceOnSameLine',
  blankLinesBefore: 'BraceSpacing',
  codeAfter: 'ContentAfterBrace',
});
export const OF_CLOSURE = ofFunction({
  notBeside: 'BraceOnNewLine',
  spaceBefore: 'SpaceBeforeBrace',
  codeAfter: 'ContentAfterBrace',
});
export const OF_SPLIT_SIGNATURE = ofFunction({
  notBeside: 'NewlineBeforeOpenBrace',
  spaceBefore: 'SpaceBeforeOpenBrace',
});
