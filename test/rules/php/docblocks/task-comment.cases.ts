import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('// étodo todoé'), passes('// mastodon todos\necho "TODO";'), passes('// TODO', { words: [] })],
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
