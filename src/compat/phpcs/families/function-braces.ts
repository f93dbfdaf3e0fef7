// What the two Generic sniffs for the opening brace of a function share.
import { property, type Settings } from '../sniff.js';
import type { BodyKind } from '../../../analysis/layout/bodies.js';
import type { Options } from '../../use.js';

export const FUNCTION_BRACE_PROPERTIES = {
  checkFunctions: property.boolean(true),
  checkClosures: property.boolean(false),
};

interface Checked {
  readonly checkFunctions: boolean;
  readonly checkClosures: boolean;
}

type Place = 'same-line' | 'next-line';

export function checkedBodies({ checkFunctions, checkClosures }: Checked): BodyKind[] {
  return [...(checkFunctions ? ['function' as const] : []), ...(checkClosures ? ['closure' as const] : [])];
}

export function placeOptions(
  { checkFunctions, checkClosures }: Checked,
  place: Place,
): Partial<Record<'functions' | 'splitParameters' | 'closures', Place>> {
  return {
    ...(checkFunctions && { functions: place, splitParameters: place }),
    ...(checkClosures && { closures: place }),
  };
}

export function settingsForClosures({ closuresLikeFunctions }: Options): Settings {
  return closuresLikeFunctions ? { checkClosures: 'true' } : {};
}
