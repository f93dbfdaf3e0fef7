import { globTest, type PathTest } from './patterns.js';

const ATTRIBUTE = /^([-!]?)linguist-generated(?:=(.*))?$/;

export const ATTRIBUTES_FILE = '.gitattributes';

/** Takes the outermost file first, since the last line that matches decides. */
export function generatedTest(files: readonly (readonly [path: string, text: string])[]): PathTest {
  const marks = files.flatMap(([file, text]) => {
    const folder = file.slice(0, file.lastIndexOf('/') + 1);
    return text.split('\n').flatMap((line) => {
      const [, quoted, bare, attributes = ''] = /^\s*(?:"([^"]+)"|([^\s#]\S*))\s(.*)/.exec(line) ?? [];
      const mark = attributes
        .split(/\s+/)
        .map((word) => ATTRIBUTE.exec(word))
        .findLast(Boolean);
      return mark ? [{ folder, matches: globTest(quoted ?? bare), isSet: mark[1] === '' && mark[2] !== 'false' }] : [];
    });
  });
  return (path) =>
    marks.findLast(({ folder, matches }) => path.startsWith(folder) && matches(path.slice(folder.length)))?.isSet ??
    false;
}
