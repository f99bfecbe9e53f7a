import { InputError } from '../../../shared/errors.ts';

export function generateLevel(): never {
  throw new InputError('This build has no platformer generator');
}

export const regenerateLevel = generateLevel;
