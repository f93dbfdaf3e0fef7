// Which sniffs each standard runs, and how it sets them.
import type { CodeState } from '../../lint/rule-set.js';
import type { Settings } from './sniff.js';
import {
  EXTRA_BEYOND_CORE,
  WORDPRESS_BEYOND_EXTRA_AND_DOCS,
  WORDPRESS_CORE,
  WORDPRESS_DOCS,
} from './tables/wordpress.js';

export interface Standard {
  readonly name: string;
  readonly tabWidth?: number;
  /** Those that we lack too, so that they can be listed. */
  readonly sniffs: readonly string[];
  /** By sniff or by four-part code, which wins. */
  readonly codes?: Readonly<Record<string, CodeState>>;
  readonly properties?: Readonly<Record<string, Settings>>;
}

const PSR1: Standard = {
  name: 'PSR1',
  sniffs: [
    'Generic.Files.ByteOrderMark',
    'Generic.NamingConventions.UpperCaseConstantName',
    'Generic.PHP.DisallowAlternativePHPTags',
    'Generic.PHP.DisallowShortOpenTag',
    'PSR1.Classes.ClassDeclaration',
    'PSR1.Files.SideEffects',
    'PSR1.Methods.CamelCapsMethodName',
    'Squiz.Classes.ValidClassName',
  ],
  codes: { 'Generic.PHP.DisallowShortOpenTag.EchoFound': 'off' },
};

const SINCE_PSR2 = {
  tabWidth: 4,
  sniffs: [
    ...PSR1.sniffs,
    'Generic.ControlStructures.InlineControlStructure',
    'Generic.Files.LineEndings',
    'Generic.Files.LineLength',
    'Generic.Formatting.DisallowMultipleStatements',
    'Generic.Functions.FunctionCallArgumentSpacing',
    'Generic.PHP.LowerCaseConstant',
    'Generic.PHP.LowerCaseKeyword',
    'Generic.WhiteSpace.DisallowTabIndent',
    'Generic.WhiteSpace.ScopeIndent',
    'PEAR.Functions.ValidDefaultValue',
    'PSR2.Classes.ClassDeclaration',
    'PSR2.Classes.PropertyDeclaration',
    'PSR2.ControlStructures.ElseIfDeclaration',
    'PSR2.ControlStructures.SwitchDeclaration',
    'PSR2.Files.ClosingTag',
    'PSR2.Files.EndFileNewline',
    'PSR2.Methods.FunctionCallSignature',
    'PSR2.Methods.FunctionClosingBrace',
    'PSR2.Methods.MethodDeclaration',
    'Squiz.ControlStructures.ControlSignature',
    'Squiz.ControlStructures.ForEachLoopDeclaration',
    'Squiz.ControlStructures.ForLoopDeclaration',
    'Squiz.ControlStructures.LowercaseDeclaration',
    'Squiz.Functions.FunctionDeclaration',
    'Squiz.Functions.FunctionDeclarationArgumentSpacing',
    'Squiz.Functions.LowercaseFunctionKeywords',
    'Squiz.Functions.MultiLineFunctionDeclaration',
    'Squiz.Scope.MethodScope',
    'Squiz.WhiteSpace.ControlStructureSpacing',
    'Squiz.WhiteSpace.ScopeClosingBrace',
    'Squiz.WhiteSpace.ScopeKeywordSpacing',
    'Squiz.WhiteSpace.SuperfluousWhitespace',
  ],
  codes: {
    ...PSR1.codes,
    'PSR2.Methods.FunctionCallSignature.OpeningIndent': 'off',
    'PSR2.Methods.FunctionCallSignature.SpaceAfterCloseBracket': 'off',
    'Squiz.ControlStructures.ForEachLoopDeclaration.AsNotLower': 'off',
    'Squiz.ControlStructures.ForEachLoopDeclaration.SpaceAfterOpen': 'off',
    'Squiz.ControlStructures.ForEachLoopDeclaration.SpaceBeforeClose': 'off',
    'Squiz.ControlStructures.ForLoopDeclaration.SpacingAfterOpen': 'off',
    'Squiz.ControlStructures.ForLoopDeclaration.SpacingBeforeClose': 'off',
    'Squiz.WhiteSpace.ControlStructureSpacing': 'off',
    'Squiz.WhiteSpace.ControlStructureSpacing.SpacingAfterOpen': 'on',
    'Squiz.WhiteSpace.ControlStructureSpacing.SpacingBeforeClose': 'on',
    'Squiz.WhiteSpace.SuperfluousWhitespace.EmptyLines': 'off',
    'Squiz.WhiteSpace.SuperfluousWhitespace.EndFile': 'off',
    'Squiz.WhiteSpace.SuperfluousWhitespace.StartFile': 'off',
  },
  properties: {
    'Generic.Files.LineEndings': { eolChar: '\\n' },
    'Generic.Files.LineLength': { lineLimit: '120', absoluteLineLimit: '0' },
    'Generic.WhiteSpace.ScopeIndent': { ignoreIndentationTokens: ['T_COMMENT', 'T_DOC_COMMENT_OPEN_TAG'] },
    'Squiz.Functions.FunctionDeclarationArgumentSpacing': { equalsSpacing: '1' },
  },
} satisfies Omit<Standard, 'name'>;

const PSR2: Standard = {
  ...SINCE_PSR2,
  name: 'PSR2',
  sniffs: [
    ...SINCE_PSR2.sniffs,
    'PSR2.ControlStructures.ControlStructureSpacing',
    'PSR2.Namespaces.NamespaceDeclaration',
    'PSR2.Namespaces.UseDeclaration',
  ],
  codes: {
    ...SINCE_PSR2.codes,
    'PSR2.Classes.PropertyDeclaration.SpacingAfterType': 'off',
    'Squiz.Functions.FunctionDeclarationArgumentSpacing.SpacingAfterHint': 'off',
  },
  properties: { ...SINCE_PSR2.properties, 'Squiz.WhiteSpace.SuperfluousWhitespace': { ignoreBlankLines: 'true' } },
};

const PSR12: Standard = {
  ...SINCE_PSR2,
  name: 'PSR12',
  sniffs: [
    ...SINCE_PSR2.sniffs,
    'Generic.PHP.LowerCaseType',
    'Generic.WhiteSpace.IncrementDecrementSpacing',
    'PSR12.Classes.AnonClassDeclaration',
    'PSR12.Classes.ClassInstantiation',
    'PSR12.Classes.ClosingBrace',
    'PSR12.Classes.OpeningBraceSpace',
    'PSR12.ControlStructures.BooleanOperatorPlacement',
    'PSR12.ControlStructures.ControlStructureSpacing',
    'PSR12.Files.DeclareStatement',
    'PSR12.Files.FileHeader',
    'PSR12.Files.ImportStatement',
    'PSR12.Files.OpenTag',
    'PSR12.Functions.NullableTypeDeclaration',
    'PSR12.Functions.ReturnTypeDeclaration',
    'PSR12.Keywords.ShortFormTypeKeywords',
    'PSR12.Namespaces.CompoundNamespaceDepth',
    'PSR12.Operators.OperatorSpacing',
    'PSR12.Properties.ConstantVisibility',
    'PSR12.Traits.UseDeclaration',
    'Squiz.WhiteSpace.CastSpacing',
  ],
  codes: { ...SINCE_PSR2.codes, 'PSR2.Methods.MethodDeclaration.Underscore': 'error' },
  properties: { ...SINCE_PSR2.properties, 'Squiz.ControlStructures.ForLoopDeclaration': { ignoreNewlines: 'true' } },
};

const including = (base: Standard, own: Standard): Standard => ({
  ...base,
  ...own,
  sniffs: [...base.sniffs, ...own.sniffs],
  codes: { ...base.codes, ...own.codes },
  properties: { ...base.properties, ...own.properties },
});

const WORDPRESS_EXTRA = including(WORDPRESS_CORE, EXTRA_BEYOND_CORE);
const WORDPRESS = including(including(WORDPRESS_DOCS, WORDPRESS_EXTRA), WORDPRESS_BEYOND_EXTRA_AND_DOCS);

export const STANDARDS: readonly Standard[] = [
  PSR1,
  PSR2,
  PSR12,
  WORDPRESS_CORE,
  WORDPRESS_DOCS,
  WORDPRESS_EXTRA,
  WORDPRESS,
];

/** Every sniff whose name starts with `WordPress`, whether we have it or not. */
export const WORDPRESS_SNIFFS: readonly string[] = WORDPRESS.sniffs.filter((sniff) => sniff.startsWith('WordPress.'));

/** Sniffs that we lack, each with the property without which it checks nothing. */
export const IDLE_WITHOUT: Readonly<Record<string, string | undefined>> = {
  'WordPress.Utils.I18nTextDomainFixer': 'new_text_domain',
};

/** PHP_CodeSniffer takes the name in any letter case. */
export const standardNamed = (name: string): Standard | undefined =>
  STANDARDS.find((standard) => standard.name.toLowerCase() === name.toLowerCase());
