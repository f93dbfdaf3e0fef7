import { defineRule, option, quoteWhole } from '../../src/rule-api.js';
import { fileNameOf, foldersOf } from '../../src/analysis/paths.js';

interface Place {
  readonly name: string;
  readonly folder: string;
}

export default defineRule({
  name: 'file-location',
  description:
    'Requires files with certain names to be in certain folders. People and tools then find each kind of file in one place.',
  language: 'text',
  options: {
    places: option.shaped<readonly Place[]>(
      {
        type: 'array',
        items: {
          type: 'object',
          properties: { name: { type: 'string', format: 'regex' }, folder: { type: 'string' } },
          required: ['name', 'folder'],
          additionalProperties: false,
        },
      },
      [],
      'Each has a pattern for the `name` of a file, and the `folder` that it must be in or under, at any depth.',
      { noOpinion: [] },
    ),
  },
  messages: {
    wrongFolder: ({ folder }: { folder: string }) => `Move the file into a folder ${quoteWhole(folder)}.`,
  },
  example: {
    options: { places: [{ name: 'Test\\.php$', folder: 'tests' }] },
    path: 'src/ParcelTest.php',
    goodPath: 'tests/ParcelTest.php',
    bad: '<?php\n',
    good: '<?php\n',
  },
  create: ({ path, options, reportFile }) => ({
    file() {
      const place = options.places.find(({ name }) => new RegExp(name).test(fileNameOf(path)));
      if (!place || `/${foldersOf(path).join('/')}/`.includes(`/${place.folder}/`)) return;
      reportFile({ id: 'wrongFolder', facts: { folder: place.folder } });
    },
  }),
});
