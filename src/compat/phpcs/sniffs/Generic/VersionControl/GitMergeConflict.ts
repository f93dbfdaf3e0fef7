import conflictMarkers from '../../../../../../rules/php/correctness/conflict-markers.js';
import { defineSniff, use } from '../../../sniff.js';

// Markers in code are a `syntax` finding, which has none of these codes.

export default defineSniff('Generic.VersionControl.GitMergeConflict', {
  uses: () => [
    use(conflictMarkers, {}, [
      { id: 'marker', when: { marker: '<<<<<<<' }, code: 'OpenerFound' },
      { id: 'marker', when: { marker: '=======' }, code: 'DelimiterFound' },
      { id: 'marker', when: { marker: '>>>>>>>' }, code: 'CloserFound' },
    ]),
  ],
});
