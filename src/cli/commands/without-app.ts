import type { Command } from '../command.js';

/** Takes the place of `serve`, `worker` and `doctor` in the build for Composer and for the GitHub Action. */
export const run: Command = () => {
  throw new Error('This copy of linephant is the command line alone. To host the App, install the npm package.');
};
