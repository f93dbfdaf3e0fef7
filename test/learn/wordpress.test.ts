import { parse } from 'yaml';
import { learnStyle } from '../../src/learn/learn.js';
import { reviewChange } from '../../src/review/review-change.js';
import { changeOf, findingsOf, php } from '../review/changes.js';
import { classes, paddedClass, plugin, pluginFile, psr12Class } from './styles.js';

const learn = (files: Record<string, string>) =>
  learnStyle({ sample: Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) })) });
const configOf = async (files: Record<string, string>) => parse((await learn(files)).config);
const edited = (edit: (text: string) => string) => plugin((name) => edit(pluginFile(name)));
const withoutApi = (text: string) => text.replace('apply_filters', 'filtered');
const unpadded = (text: string) => text.replaceAll('( ', '(').replaceAll(' )', ')');

test.each([
  ['a plugin', plugin()],
  ['one file', plugin(pluginFile, 1)],
  ['code that calls nothing of WordPress', edited(withoutApi)],
  [
    'a plugin with one mistake',
    { ...plugin(), 'inc/odd.php': pluginFile('odd').replace('0 === $unit_price', '$a == 0') },
  ],
])('%s gets the whole standard', async (_, files) => {
  expect(await configOf(files)).toEqual({ extends: 'wordpress' });
});

test.each([
  ['a plugin without padding', edited(unpadded)],
  ['a plugin with spaces', edited((text) => text.replaceAll('\t', '    '))],
  ["MediaWiki's style", edited((text) => withoutApi(text).replaceAll('_name', 'Name').replace('! ', '!'))],
  ['padded parentheses, but tight arrays', classes(paddedClass)],
])('%s is not taken for WordPress', async (_, files) => {
  const { config, styleName } = await learn(files);
  expect([/wordpress/i.test(config), styleName]).toEqual([false, undefined]);
});

test('a rule that the code rejects is off, gets no options, and the checks of SQL stay', async () => {
  const loose = (text: string) =>
    `${text.replace("array( 'none', 0 )", "[ 'none', 0 ]")}$wpdb->query( "DELETE FROM items WHERE id = $id" );\n`;
  expect(await configOf(edited(loose))).toEqual({ extends: 'wordpress', rules: { 'array-syntax': 'off' } });
});

test('a bundled library that outnumbers the plugin is excused, and costs it no rule', async () => {
  const { config } = await learn({ ...plugin(), ...classes(psr12Class, 20, 'lib/mailer') });
  expect(parse(config)).toEqual({
    extends: 'wordpress',
    overrides: [{ files: ['lib/mailer/**'], rules: expect.anything() }],
  });
  const added = { 'inc/new.php': unpadded(pluginFile('added')), 'lib/mailer/Added.php': psr12Class('Added') };
  const review = await reviewChange(changeOf({}, added, { config }), { suggest: false });
  expect(findingsOf(review).map(({ rule }) => rule)).toContain('call-spacing');
  expect([...new Set(review.groups.map(({ path }) => path))]).toEqual(['inc/new.php']);
});

test('a review without a configuration offers it, and checks only the syntax', async () => {
  const change = changeOf(plugin(), { ...plugin(), 'new.php': php('ECHO 1;') }, { config: '' });
  expect(await reviewChange(change, { learn: true })).toMatchObject({
    verdict: 'success',
    groups: [],
    styleName: 'WordPress',
    offeredConfig: expect.stringContaining('\nextends: wordpress\n'),
  });
});
