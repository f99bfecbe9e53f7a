import { basename } from 'node:path';
import { namedError } from '../../../shared/errors.ts';
import { FILE_IN_THE_WAY } from '../../../shared/jobs.ts';
import type { SideFileCheck } from '../../files/side-files.ts';

/** Has the window ask before somebody else's file is replaced. */
export function sideFileCheck(mayReplace: boolean): SideFileCheck {
  return (path) => {
    if (!mayReplace) throw namedError(FILE_IN_THE_WAY, basename(path));
  };
}
