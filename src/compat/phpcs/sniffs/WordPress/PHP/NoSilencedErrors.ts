import errorSuppression from '../../../../../../rules/php/restrictions/error-suppression.js';
import { defineSniff, property, use } from '../../../sniff.js';

/** Functions that can raise a warning whatever was checked before. */
// prettier-ignore
const UNAVOIDABLE = [
  'chdir', 'deflate_add', 'deflate_init', 'file', 'file_exists', 'file_get_contents', 'fileatime', 'filectime',
  'filegroup', 'fileinode', 'filemtime', 'fileowner', 'fileperms', 'filesize', 'filetype', 'fopen', 'ftp_chdir',
  'ftp_login', 'ftp_rename', 'imagecreatefromstring', 'imagecreatefromwebp', 'inflate_add', 'inflate_init', 'is_dir',
  'is_executable', 'is_file', 'is_link', 'is_readable', 'is_writable', 'is_writeable', 'libxml_disable_entity_loader',
  'lstat', 'mkdir', 'move_uploaded_file', 'opendir', 'parse_url', 'readfile', 'readgzfile', 'readlink', 'rename',
  'rmdir', 'scandir', 'stat', 'stream_select', 'stream_set_chunk_size', 'unlink', 'unserialize',
];

export default defineSniff('WordPress.PHP.NoSilencedErrors', {
  properties: {
    usePHPFunctionsList: property.boolean(true),
    customAllowedFunctionsList: property.list([], { samples: [['f']] }),
    // It only words the message.
    context_length: property.integer(6, { samples: [] }),
  },
  warnings: true,
  uses({ usePHPFunctionsList, customAllowedFunctionsList }) {
    const allowedFunctions = [
      ...(usePHPFunctionsList ? UNAVOIDABLE : []),
      ...customAllowedFunctionsList.map((name) => name.toLowerCase()),
    ];
    return [use(errorSuppression, { allowedFunctions }, [{ id: 'suppressed', code: 'Discouraged' }])];
  },
});
