import { takeShare } from '../../threads/in-order.js';
import { Checker, type CheckSetup } from './checker.js';
import { Fixer, type FixSetup } from './fixer.js';

void takeShare(async (setup: CheckSetup | FixSetup) => {
  const task = await (setup.command === 'check' ? Checker.start(setup) : Fixer.start(setup));
  return (index): Promise<unknown> => task.perform(index);
});
