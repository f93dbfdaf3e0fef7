/**
 * We give the codes of PHP_CodeSniffer 3. These names of version 4 mean the same as the old ones. A code that covers only
 * some of the old one's reports is the `newCode` of their mapping.
 */
const RENAMED: readonly (readonly [RegExp, string])[] = [
  // Not a name of version 4, but one that linephant 0.1 took and gave.
  [/^Generic\.PHP\.LowercasePHPTag(?:\.Found)?$/, 'Universal.PHP.LowercasePHPTag'],
  [/^Squiz\.Classes\.ValidClassName\.NotPascalCase$/, 'Squiz.Classes.ValidClassName.NotCamelCaps'],
  [/^Generic\.Formatting\.MultipleStatementAlignment\.(?:Incorrect|NotSame)$/, '$&Warning'],
  [/^Squiz\.PHP\.Heredoc\.(?:Here|Now)docNotAllowed$/, 'Squiz.PHP.Heredoc.NotAllowed'],
  [/^Squiz\.Commenting\.VariableComment\.[^.]+TagNotAllowed$/, 'Squiz.Commenting.VariableComment.TagNotAllowed'],
];

export function withFormerName(code: string): string {
  return RENAMED.reduce((name, [pattern, former]) => name.replace(pattern, former), code);
}

export const sniffOf = (code: string): string => code.split('.', 3).join('.');

/** Whether a standard, category, sniff or code takes in another. */
export const covers = (name: string, code: string): boolean =>
  code.startsWith(name) && (code.length === name.length || code[name.length] === '.');

export const isCode = (name: string): boolean => name.split('.').length === 4;
