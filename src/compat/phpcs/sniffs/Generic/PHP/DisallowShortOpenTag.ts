import echoTag from '../../../../../../rules/php/syntax/echo-tag.js';
import openTags from '../../../../../../rules/php/syntax/open-tags.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.DisallowShortOpenTag', {
  warnings: ['PossibleFound'],
  otherCodes: ['PossibleFound'],
  uses: () => [
    // Where `short_open_tag` is off, the sniff gives `PossibleFound` in its place. We cannot know the setting.
    use(openTags, {}, [{ id: 'shortTag', code: 'Found' }]),
    use(echoTag, { use: 'never' }, [{ id: 'shortTag', code: 'EchoFound' }]),
  ],
});
