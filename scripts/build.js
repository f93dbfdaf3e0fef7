// Builds dist/. With `--without-app FOLDER`, it builds the command line alone into that folder, as a package of its own.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildApart } from './build/apart.js';

const { 'without-app': folder } = parseArgs({ options: { 'without-app': { type: 'string' } } }).values;
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const target = { folder: folder ? resolve(folder) : root, withApp: !folder };
process.chdir(root);

if (existsSync('node_modules/esbuild')) await (await import('./build/bundle.js')).bundle(target);
else buildApart(target);
