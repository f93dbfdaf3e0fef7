import fc from 'fast-check';
import { loadLanguage } from '../../src/lint/languages.js';
import { joinNeighbours } from '../../src/review/join-groups.js';
import { reviewChange } from '../../src/review/review-change.js';
import { Source } from '../../src/text/source.js';
import { changeOf, commitSuggestions, php, reported } from './changes.js';

const SETTINGS = { seed: 4, numRuns: 60 };

describe.each([false, true])('suggestions (joined: %s)', (areJoined) => {
  const STATEMENTS = [
    ['clean($a, $b);'],
    ['ECHO $a+1 ;  '],
    ['if($a){', 'one();', '}ELSE IF ($b)', '{', '\ttwo( TRUE );', '}'],
    ['if ($a)', '    if ($b) one();', '    else two();', 'else', '    three();'],
    ['if ($a) {', '} else', 'if ($b) {', '}'],
    ['foreach ($a AS $b) if ($b) break;'],
    ['$text = <<<TEXT', '  kept  ', '  TEXT;'],
    ['$list = array(1,', '      2 ,3);'],
    ['call($a,', '  "two  ', ' lines", function($x) use($y){ return $x; });'],
    ['switch ($a) {', 'case 1 :', 'one(); break;', 'DEFAULT:', '}'],
    ['', '  ', ''],
    ['a(); b(); // `ticks`  '],
    ['?>', '<p>  ', '<?php'],
  ];
  const program = fc.array(fc.tuple(fc.constantFrom(...STATEMENTS), fc.boolean()), {
    minLength: 2,
    maxLength: 8,
    size: 'max',
  });
  const options = { config: 'extends: psr12\n' };

  async function suggestionsFor(before: string, after: string) {
    const { groups } = await reviewChange(changeOf({ 'a.php': before }, { 'a.php': after }, options));
    groups.slice(1).forEach((group, index) => expect(group.lines.first).toBeGreaterThan(groups[index].lines.last));
    return (areJoined ? joinNeighbours(groups) : groups).filter((group) => group.suggestion);
  }

  test('any subset, in any order, leaves the tree as it was', async () => {
    const language = await loadLanguage('php');
    const parse = (text: string) => language.parse(new Source(text), { path: 'a.php' });
    let committed = 0;
    const property = fc.asyncProperty(program, fc.gen(), async (statements, draw) => {
      const before = php(...statements.flatMap(([lines, isOld]) => (isOld ? lines : [])), 'end();');
      const after = php(...statements.flatMap(([lines]) => lines), 'end();');
      const suggestions = await suggestionsFor(before, after);
      const subset = draw(fc.shuffledSubarray, suggestions, { minLength: Math.min(1, suggestions.length) });
      committed += subset.length;

      expect(suggestions.every((group) => group.block)).toBe(true);
      expect(language.sameMeaning(parse(after), parse(commitSuggestions(after, subset)), new Set())).toBe(true);
    });
    await fc.assert(property, SETTINGS);
    expect(committed).toBeGreaterThan(SETTINGS.numRuns / 2);
  });

  test('committing them all raises no new one', async () => {
    const property = fc.asyncProperty(program, async (statements) => {
      const after = php(...statements.flatMap(([lines]) => lines), 'end();');
      const fixed = commitSuggestions(after, await suggestionsFor(php('end();'), after));
      expect(await suggestionsFor(php('end();'), fixed)).toEqual([]);
    });
    await fc.assert(property, SETTINGS);
  });
});

test('edits and moves that add no fault report nothing', async () => {
  const BLOCKS = [
    (id, value) => [`ECHO $item${id} + ${value};`],
    (id, value) => [`clean${id}(${value});`],
    (id, value) => [`open${id}();`, `write${id}(${value}); `, ' ', `close${id}();`],
    (id, value) => [
      `IF ($case${id}) {`,
      `    RETURN ${id} + ${value};`,
      `} else if ($other${id}) {`,
      `    last${id}();`,
      '} ',
    ],
  ];
  const FILES = ['a.php', 'b.php', 'c.php'];
  const block = fc.record({
    shape: fc.constantFrom(...BLOCKS),
    file: fc.constantFrom(...FILES.slice(0, 2)),
    fate: fc.constantFrom('kept', 'kept', 'edited', 'indented', 'deleted', 'moved', 'moved', 'followed'),
    target: fc.constantFrom(...FILES),
    place: fc.nat(12),
  });

  const property = fc.asyncProperty(
    fc.array(block, { minLength: 3, maxLength: 12 }),
    fc.boolean(),
    async (blocks, patches) => {
      const sides = blocks.map(({ shape, file, fate, target, place }, id) => {
        const lines = shape(id, 1);
        const after = {
          edited: shape(id, 22),
          indented: lines.map((line) => `  ${line}`),
          deleted: [],
          followed: [...lines, `added${id}();`],
        }[fate];
        // A diff may take either of two swapped blocks for the moved one, and an edit on the move makes new code.
        const anchor = fate === 'edited' ? Array.from({ length: 60 }, (_, line) => `anchor${id}(${line});`) : [];
        const before = { file, order: id, lines: [...anchor, ...lines, ...anchor] };
        const edited = { ...before, lines: [...anchor, ...(after ?? lines), ...anchor] };
        return [before, fate === 'moved' ? { file: target, order: place - 0.5, lines } : edited];
      });
      const [before, after] = [0, 1].map((side) => {
        const placed = sides.map((pair) => pair[side]).sort((a, b) => a.order - b.order);
        const linesOf = (path: string) => placed.filter(({ file }) => file === path).flatMap(({ lines }) => lines);
        return Object.fromEntries(
          FILES.filter((path) => linesOf(path).length > 0).map((path) => [path, php(...linesOf(path))]),
        );
      });
      expect(await reported(before, after, { patches })).toEqual([]);
    },
  );
  await fc.assert(property, { ...SETTINGS, numRuns: 200 });
});
