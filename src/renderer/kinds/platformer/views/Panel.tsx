import { Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalised } from '../../../../shared/words.ts';
import { SubmenuButton } from '../../../widgets/SubmenuButton.tsx';
import { level } from '../model/level.ts';
import { CurveSection } from './CurveSection.tsx';
import { MeasuresSection } from './MeasuresSection.tsx';
import { ProblemsSection } from './ProblemsSection.tsx';
import { SegmentSection } from './SegmentSection.tsx';

export function PaceButton(): ReactNode {
  const player = level.usePresent((document) => document.player);
  return (
    <SubmenuButton submenu="Pace">
      <Footprints /> <span className="muted">Pace</span>{' '}
      {typeof player === 'string' ? capitalised(player) : `${player.pace} s`}
    </SubmenuButton>
  );
}

export function Panel(): ReactNode {
  return (
    <>
      <CurveSection />
      <SegmentSection />
      <ProblemsSection />
      <MeasuresSection />
    </>
  );
}
