import { reviewChange } from '../../src/review/review-change.js';
import { changeOf, CONFIG, findingsOf } from '../review/changes.js';
import { Project } from '../support/project.js';

const config = 'extends: phpcms\n';
const FILES = { 'skin/a.css': 'a {}\n', 'skin/b.css': 'b {}\n', 'skin/old/c.css': 'i {}\n' };
const pathsOf = (findings) => findings.filter(({ rule }) => rule === 'directory-index').map(({ path }) => path);

test('check reports a folder once, whichever of its files it is given', () => {
  const project = new Project({ [CONFIG]: config, ...FILES });
  const check = (...paths) => JSON.parse(project.linephant('check', '--format', 'json', ...paths).stdout).findings;
  expect(pathsOf(check())).toEqual(['skin/a.css', 'skin/old/c.css']);
  expect(pathsOf(check('skin/b.css'))).toEqual(['skin/b.css']);
});

test('a review reports a folder once, on a file that the change adds', async () => {
  const before = { 'skin/a.css': 'p {}\n' };
  const review = await reviewChange(changeOf(before, { ...FILES, 'skin/d.css': 'u {}\n' }, { config }));
  expect(pathsOf(findingsOf(review))).toEqual(['skin/b.css', 'skin/old/c.css']);
});

test('fix lists a folder once', () => {
  const project = new Project({ [CONFIG]: config, ...FILES });
  const { findings } = JSON.parse(project.linephant('fix', '--format', 'json').stdout);
  expect(pathsOf(findings)).toEqual(['skin/a.css', 'skin/old/c.css']);
});
