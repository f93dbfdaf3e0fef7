import { ignoreComment } from '../../src/github/publish/explanation.js';
import { reviewChange } from '../../src/review/review-change.js';
import { changeOf, findingsOf, php } from './changes.js';

const PSR12 = 'extends: psr12\n';
const findingsIn = async (path: string, text: string, config: string) =>
  findingsOf(await reviewChange(changeOf({}, { [path]: text }, { config })));

/** Does what the comment says. */
function follow(text: string, { rule, ignoreSteps }) {
  const lines = text.split('\n');
  for (const step of ignoreSteps.toReversed()) {
    const [comment, index] = [ignoreComment(step, [rule]), step.line - 1];
    if (step.where === 'at-end') lines[index] += ` ${comment}`;
    else if (step.where === 'after-open-tag') lines[index] = lines[index].replace(/<\?(php|=)?/, `$& ${comment}`);
    else lines.splice(step.where === 'above' ? index : index + 1, 0, comment);
  }
  return lines.join('\n');
}

test.each([
  ['in code', 'a.php', php('ECHO 1;'), PSR12, ['ignore above']],
  ['on the first line', 'a.php', '<?php ECHO 1;\n', PSR12, ['ignore after-open-tag']],
  ['among output', 'a.php', '<ul>\n<li><?php ECHO 1; ?></li>\n</ul>\n', PSR12, ['ignore above']],
  ['in a docblock', 'a.php', php('/**', ' * Text ', ' */', 'f();'), PSR12, ['ignore above']],
  ['below another directive', 'a.php', php('// phpcs:ignore Generic.Files', 'ECHO 1;'), PSR12, ['ignore at-end']],
  ['after a string of several lines', 'a.php', php("f('a", "b', TRUE);"), PSR12, ['ignore at-end']],
  ['in a heredoc', 'a.php', php('$a = <<<A', 'x '.repeat(70) + 'x', 'A;'), PSR12, ['disable above', 'enable below']],
  ['in a file with a syntax error', 'a.php', php('f(;'), PSR12, ['ignoreFile after-open-tag']],
  ['in HTML', 'a.html', '<div>\n  <P>a</P>\n</div>\n', 'extends: html-style-guide\n', ['ignore above']],
])('the comment offered for a finding %s silences it', async (_, path, text, config, steps) => {
  const finding = (await findingsIn(path, text, config)).at(-1);
  expect(finding.ignoreSteps.map(({ verb, where }) => `${verb} ${where}`)).toEqual(steps);
  const rules = (await findingsIn(path, follow(text, finding), config)).map(({ rule }) => rule);
  expect(rules).not.toContain(finding.rule);
  expect(rules).not.toContain('syntax');
});
