import { linterFor } from '../../src/config/linters.js';
import { loadConfig } from '../../src/config/load.js';
import { NO_REPOSITORY } from '../../src/lint/rule.js';
import { treeOf } from '../../src/lint/tree.js';
import { Source } from '../../src/text/source.js';

const load = (...body) => loadConfig(treeOf({ 'phpcs.xml': `<ruleset name="Team">${body.join('')}</ruleset>` }));
const rule = (ref, ...inside) => `<rule ref="${ref}">${inside.join('')}</rule>`;
const exclude = (name) => `<exclude name="${name}"/>`;
const setting = (name, value) => `<config name="${name}" value="${value}"/>`;
const list = (name, ...values) =>
  `<properties><property name="${name}" type="array">${values.map((value) => `<element value="${value}"/>`).join('')}</property></properties>`;

/** The last parts of the codes that a ruleset gives to some code, with their severities. */
async function codesOf(code, ...body) {
  const linter = await linterFor((await load(...body)).ruleSetFor('a.php'));
  const { findings } = linter.lint({
    path: 'a.php',
    source: new Source(`<?php\n${code}\n`),
    repository: NO_REPOSITORY,
  });
  return findings.flatMap(({ codes, severity }) => codes.map((each) => `${each.split('.')[3]} ${severity}`));
}

const I18N = 'WordPress.WP.I18n';
const DATABASE = 'WordPress.DB.RestrictedFunctions';

describe('settings', () => {
  const translations = "__( 'a', 'shop' );\n__( 'a', 'blog' );\n__( 'a', 'default' );";

  test('the text domains come from the property, unless a <config> names them', async () => {
    const byProperty = rule(I18N, list('text_domain', 'shop'));
    expect(await codesOf(translations, byProperty)).toEqual(['TextDomainMismatch error', 'TextDomainMismatch error']);
    expect(await codesOf(translations, setting('text_domain', 'blog,default,shop'), byProperty)).toEqual([]);
  });

  test('only the present name of the oldest WordPress counts', async () => {
    const under = (name) =>
      codesOf("$wpdb->prepare( '%i', $a );", setting(name, '6.1'), rule('WordPress.DB.PreparedSQLPlaceholders'));
    expect(await under('minimum_wp_version')).toEqual(['UnsupportedIdentifierPlaceholder error']);
    expect(await under('minimum_supported_wp_version')).toEqual([]);
  });

  test('an excluded group is silent beside another sniff of the same rule', async () => {
    const body = [rule('WordPress.PHP.DontExtract', list('exclude', 'extract')), rule('WordPress.DateTime')];
    expect(await codesOf("extract( $a );\ndate( 'Y' );", ...body)).toEqual(['date_date error']);
  });
});

describe('a code that holds the name of a function', () => {
  const calls = 'mysql_query( $a );\nmysqli_close( $a );';

  test.each([
    ['excluded', rule(DATABASE, exclude(`${DATABASE}.mysql_mysql_query`)), ['mysql_mysqli_close error']],
    ['turned on alone', rule(`${DATABASE}.mysql_mysqli_close`), ['mysql_mysqli_close error']],
    [
      'made a warning',
      rule(DATABASE) + rule(`${DATABASE}.mysql_mysqli_close`, '<type>warning</type>'),
      ['mysql_mysql_query error', 'mysql_mysqli_close warning'],
    ],
  ])('can be %s', async (_, body, expected) => {
    expect(await codesOf(calls, body)).toEqual(expected);
    expect((await load(body)).notices).toEqual([]);
  });

  test('can be named in a comment', async () => {
    const code = `mysqli_query( $a ); // phpcs:ignore ${DATABASE}.mysql_mysqli_query\nmysqli_close( $a );`;
    expect(await codesOf(code, rule(DATABASE))).toEqual(['mysql_mysqli_close error']);
  });
});

test('the sniff that replaces text domains is listed only if it has one to write', async () => {
  const fixer = 'WordPress.Utils.I18nTextDomainFixer';
  const domain = '<properties><property name="new_text_domain" value="shop"/></properties>';
  expect((await load(rule('WordPress'))).unsupported).not.toContain(fixer);
  expect((await load(rule('WordPress'), rule(fixer, domain))).unsupported).toContain(fixer);
});

describe.each(['WordPress', 'WordPress-Extra'])('%s', (standard) => {
  test('lists the analyses that we lack', async () => {
    expect((await load(rule(standard))).unsupported).toContain('WordPress.Security.EscapeOutput');
  });

  test('lists nothing more for the usual settings', async () => {
    const config = await load(
      setting('minimum_wp_version', '6.4'),
      setting('minimum_supported_wp_version', '6.4'),
      setting('prefixes', 'shop'),
      setting('text_domain', 'shop'),
      rule(standard, list('prefixes', 'shop')),
      rule('WordPress.NamingConventions.PrefixAllGlobals', list('prefixes', 'shop')),
      rule('WordPress.PHP.NoSilencedErrors', list('customAllowedFunctionsList', 'ini_set')),
    );
    expect(config.unsupported).toEqual((await load(rule(standard))).unsupported);
  });

  test('does not list what the ruleset turns off', async () => {
    const { unsupported, notices } = await load(
      rule(standard, exclude('WordPress.Security'), exclude('WordPress.WP.Capabilities')),
      rule('WordPress.WP.CronInterval', '<severity>0</severity>'),
      rule('WordPress.Security.NonceVerification.Missing', '<exclude-pattern>/tests/*</exclude-pattern>'),
    );
    expect([...unsupported, ...notices].join()).not.toMatch(/Security|Capabilities|CronInterval/);
  });
});
