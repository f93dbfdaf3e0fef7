import { defineRule, type NodeOf, option, type PhpFile, quoteWhole, Token } from '../../../src/rule-api.js';
import { docblockAt, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { lowerAscii } from '../../../src/analysis/names/letters.js';
import { fileNameOf, foldersOf, stemOf } from '../../../src/analysis/paths.js';

// prettier-ignore
const TEST_CLASSES = [
  'PHPUnit\\Framework\\TestCase', 'PHPUnit_Adapter_TestCase', 'PHPUnit_Framework_TestCase', 'TestCase',
  'WP_Ajax_UnitTestCase', 'WP_Canonical_UnitTestCase', 'WP_Font_Face_UnitTestCase', 'WP_Test_REST_Controller_Testcase',
  'WP_Test_REST_Post_Type_Controller_Testcase', 'WP_Test_REST_TestCase', 'WP_Test_XML_TestCase', 'WP_UnitTestCase',
  'WP_UnitTestCase_Base', 'WP_XMLRPC_UnitTestCase',
];

/** Files of WordPress itself that plugins load by these names. */
const OLD_CORE_FILE = /^(?:class\.wp-(?:dependencies|scripts|styles)|functions\.wp-(?:scripts|styles))\.php$/;

/** WordPress finds these templates by a slug or a media type, which may hold underscores. */
const SLUG_TEMPLATE = /^(?:archive|category|content|embed|page|single|tag|taxonomy)-[^.]+$/;
const MEDIA_TEMPLATE = /^(?:application|audio|example|image|message|model|multipart|text|video)_[^.]+$/;

const PUNCTUATION = /[!-/:-@[-`{-~]/g;

/** Imports are not followed: a test in a namespace counts if it spells out its parent's full name. */
function isTest({ names }: PhpFile, node: NodeOf<'class'>, testClasses: readonly string[]): boolean {
  const { namespace } = names.scopeAt(node.first);
  const key = (name: string): string => name.replace(/^\\/, '').toLowerCase();
  const own = [node.name!, ...node.extends].map(({ name }) => key(name[0] === '\\' ? name : `${namespace}\\${name}`));
  return testClasses.some((name) => own.includes(key(name)));
}

function holdsTemplateTags(php: PhpFile): boolean {
  const { tokens, source } = php;
  const token = tokens.at(source.text.indexOf('@subpackage'));
  if (tokens.kind(token) !== Token.DocComment) return false;
  return tagsNamed(docblockAt(php, token), 'subpackage')[0]?.description.split('\n')[0] === 'Template';
}

export default defineRule({
  name: 'hyphenated-file-name',
  description:
    "Requires the file names of WordPress: lower case with hyphens, `class-` and the class's name for a class, and `-template` at the end for template tags in `wp-includes`. A file is then easy to find from what it holds. Test classes and files without PHP are left alone, and so is a file that disables the rule up to its end.",
  language: 'php',
  options: {
    theme: option.boolean(
      false,
      "Allows a theme's templates that are named for a slug, such as `single-gift_card.php`.",
    ),
    classes: option.boolean(true, 'Requires a file to be named after its first class.'),
    testClasses: option.list([], 'The full names of your own base classes for tests.'),
  },
  messages: {
    notHyphenated: ({ wanted }: { wanted: string }) =>
      `Write the file's name in lower case with hyphens, as ${quoteWhole(wanted)}.`,
    notNamedAfterClass: ({ wanted }: { wanted: string }) => `Name the file after its class: ${quoteWhole(wanted)}.`,
    noTemplateSuffix: ({ wanted }: { wanted: string }) => `Name this file of template tags ${quoteWhole(wanted)}.`,
  },
  example: {
    path: 'Gift_Card.php',
    goodPath: 'class-gift-card.php',
    bad: '<?php\nclass Gift_Card {}\n',
    good: '<?php\nclass Gift_Card {}\n',
  },
  create({ document, source, path, options, isDisabledAt, reportFile }) {
    const { tokens } = document;
    let firstClass: NodeOf<'class'> | undefined;
    const hasPhp = (): boolean => {
      let token = 0;
      while ([Token.ByteOrderMark, Token.Shebang, Token.InlineHtml].includes(tokens.kind(token))) token++;
      return tokens.kind(token) !== Token.EndOfFile;
    };
    return {
      nodes: {
        class(node) {
          if (node.classKind === 'class' && node.name) firstClass ??= node;
        },
      },
      file() {
        if (!hasPhp() || isDisabledAt(source.lineCount)) return;
        if (firstClass && isTest(document, firstClass, [...TEST_CLASSES, ...options.testClasses])) return;
        const [name, stem] = [fileNameOf(path), stemOf(path)];
        const extension = name.slice(stem.length);
        const hyphenated = lowerAscii(stem.replace(PUNCTUATION, '-'));
        const isThemeTemplate = options.theme && (SLUG_TEMPLATE.test(stem) || MEDIA_TEMPLATE.test(stem));
        if (stem !== hyphenated && !isThemeTemplate && !OLD_CORE_FILE.test(name))
          reportFile({ id: 'notHyphenated', facts: { wanted: hyphenated + extension } });
        if (firstClass) {
          const wanted = `class-${lowerAscii(firstClass.name!.name).replaceAll('_', '-')}${extension}`;
          if (options.classes && name !== wanted) reportFile({ id: 'notNamedAfterClass', facts: { wanted } });
        } else if (
          foldersOf(path).includes('wp-includes') &&
          !stem.endsWith('-template') &&
          holdsTemplateTags(document)
        ) {
          reportFile({ id: 'noTemplateSuffix', facts: { wanted: `${hyphenated}-template${extension}` } });
        }
      },
    };
  },
});
