import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('// mastodon todos\necho "TODO";'), passes('// TODO', { words: [] })],
  invalid: [
    reports(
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
    reports('// «FIXME» rounding', {}, { phpcs: ['Generic.Commenting.Fixme.TaskFound'] }),
    reports('# «HACK?» later', { words: ['hack?'] }, { phpcs: [] }),
  ],
};
