import taskComment from '../../../rules/php/docblocks/task-comment.js';
import { type RuleUse, use } from '../use.js';

/** For the sniffs that each look for one word. They read a tag such as `@todo` apart from the text after it. */
export function useTaskWord(wanted: string): RuleUse {
  const matches = (word: string): boolean => word.toLowerCase() === wanted;
  return use(taskComment, { words: [wanted] }, [
    { id: 'task', when: ({ word, isTag, hasText }) => matches(word) && hasText && !isTag, code: 'TaskFound' },
    { id: 'task', when: ({ word, isTag, hasText }) => matches(word) && (isTag || !hasText), code: 'CommentFound' },
  ]);
}
