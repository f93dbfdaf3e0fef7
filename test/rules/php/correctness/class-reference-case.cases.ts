import { reports, passes } from '../../../support/php-cases.js';

const files = { 'composer.json': '{"autoload": {"psr-4": {"Inn\\\\": "src/"}}}', 'src/Desk/Key.php': '' };

export default {
  valid: [
    passes(
      'namespace Inn; use Inn\\Desk\\Key as Pass; use function Inn\\desk\\key; new Pass(new Desk\\Key(), new Unknown(), Desk\\key());',
      {},
      { files },
    ),
    passes('use Inn\\desk\\Key;'),
  ],
  invalid: [
    reports('use «inn\\Desk\\Key»; use Inn\\Desk\\{«KEY as Pass»}; new Key();', {}, { files }),
    reports('namespace Inn\\Desk; function f(«key» $a) { «\\Inn\\desk\\Key»::cut(); }', {}, { files }),
    reports('use Inn\\Desk\\Key; new «key»();', {}, { files, messages: ['as it is imported'] }),
  ],
};
