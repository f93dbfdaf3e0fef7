import { withLineEndsOf } from '../../src/git/line-ends.js';
import { indexTree } from '../../src/git/revision.js';
import { WorkTree } from '../../src/git/work-tree.js';
import { Project } from '../support/project.js';

const ATTRIBUTES = [
  '',
  'text',
  '-text',
  'text=auto',
  'eol=crlf',
  'eol=lf',
  'text=auto eol=crlf',
  'binary eol=crlf',
  'crlf',
  '-crlf',
  'crlf=input',
];
const CONTENTS = [
  'a\r\nb\r\n',
  'a\r\nb\n',
  'a\rb\r\n',
  'a\0\r\n',
  'a\x01\r\n',
  `${'é'.repeat(64)}\x01\r\n`,
  'a\r\n\x1a',
  'a\r\r\n',
];
const IN_INDEX = [undefined, 'old\n', 'old\r\n', 'old\0\r\n'];

test.each(['false', 'true', 'input'])(
  'with core.autocrlf=%s, a file is read as `git add` stores it',
  async (autocrlf) => {
    const cases = ATTRIBUTES.flatMap((_, folder) =>
      CONTENTS.flatMap((content, a) => IN_INDEX.map((old, b) => ({ path: `${folder}/é ${a}-${b}`, content, old }))),
    );
    const project = Project.committed(Object.fromEntries(cases.flatMap(({ path, old }) => (old ? [[path, old]] : []))));
    project.git('config', 'core.autocrlf', autocrlf);
    project.write({
      '.gitattributes': ATTRIBUTES.map((attributes, folder) => `${folder}/* ${attributes}\n`).join(''),
      ...Object.fromEntries(cases.map(({ path, content }) => [path, content])),
    });
    const paths = cases.map(({ path }) => path);
    const workTree = new WorkTree(project.root);
    const texts = (files) => Object.fromEntries([...files].map(([path, bytes]) => [path, bytes.toString()]));

    const read = texts(await workTree.read(paths));
    project.git('add', '--all');
    expect(read).toEqual(texts(await indexTree(workTree).read(paths)));
  },
);

test.each([
  ['a\r\nb\r\n', 'a\nx\nB\n', 'a\r\nx\r\nB\r\n'],
  ['a\r\nb', 'a\nb\n', 'a\r\nb\r\n'],
  ['a\r\nb\nc\r\nd\n', 'a\nB\nC\nd\n', 'a\r\nB\nC\r\nd\n'],
  ['a\nb\r\nc\n', 'x\na\nb\ny\nc\n', 'x\na\nb\r\ny\r\nc\n'],
  ['a\nb\r\nc\nd\r\n', 'a\nc\nd\n', 'a\nc\nd\r\n'],
])('%j, fixed to %j, keeps its line ends', async (original, fixed, expected) => {
  expect((await withLineEndsOf(Buffer.from(original), Buffer.from(fixed))).toString()).toBe(expected);
});
