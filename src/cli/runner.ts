import { inProcess, loggingCrashes } from '../review/tasks.js';
import { note } from './output.js';

export const runner = loggingCrashes(inProcess, note);
