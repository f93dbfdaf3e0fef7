import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('// mastodon todos\necho "TODO";'), quiet('// TODO', { words: [] })],
  invalid: [
    loud(
      '// «TODO»: one todo\n/**\n * @«todo» two\n * «FixMe»\n */',
      {},
      {
        phpcs: [
          'Generic.Commenting.Todo.TaskFound',
          'Generic.Commenting.Todo.CommentFound',
          'Generic.Commenting.Fixme.CommentFound',
        ],
      },
    ),
    loud('# «HACK?» later', { words: ['hack?'] }, { phpcs: [] }),
  ],
};
