import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { inMenu } from '../shell/commands/command.ts';
import { moveCamera, zoomBy } from './camera.ts';

/** For any kind of document that is shown on a `GridStage`. */
export const viewCommands = inMenu('View', 'zoom', [
  { id: 'view.zoomIn', label: 'Zoom in', keys: ['=', 'Plus', 'Mod+='], icon: ZoomIn, run: () => zoomBy(1) },
  { id: 'view.zoomOut', label: 'Zoom out', keys: ['-', 'Mod+-'], icon: ZoomOut, run: () => zoomBy(-1) },
  { id: 'view.fit', label: 'Fit to the window', keys: ['0'], icon: Maximize, run: () => moveCamera({ fitted: true }) },
]);
