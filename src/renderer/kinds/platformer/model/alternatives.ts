import { levelPicture } from '../../../../shared/art/level-picture.ts';
import {
  type Alternative,
  DEFAULT_CANDIDATES,
  DEFAULT_FLOOR,
  leastDistanceOf,
} from '../../../../shared/level/alternatives.ts';
import { SEGMENT_WIDTH } from '../../../../shared/level/difficulty.ts';
import type { PlatformerDocument } from '../../../../shared/level/platformer-document.ts';
import { regenerateRequestOf } from '../../../../shared/level/regenerate-request.ts';
import { widthOf } from '../../../../shared/level/rows.ts';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { writeGenerated } from '../../../../shared/level/write-tiles.ts';
import { counted } from '../../../../shared/words.ts';
import { frameColumns } from '../../../canvas/camera.ts';
import { imageOf } from '../../../canvas/pictures.ts';
import type { AlternativesSource } from '../../../shell/alternatives/source.ts';
import { useTheme } from '../../../shell/theme.ts';
import { runJob } from '../../../studio/client.ts';
import { miniatureOf } from '../drawing/miniature.ts';
import { onSegments, presentLayout } from './level.ts';

/** A longer stretch is squeezed, and drawn as the overview is. */
const MOST_PICTURED_COLUMNS = 4 * SEGMENT_WIDTH;

export const levelAlternatives: AlternativesSource<PlatformerDocument, Alternative> = {
  async find(document, { indices, around, ...wish }, { signal, onFound }) {
    const request = { ...regenerateRequestOf(document, indices), ...wish, around: around?.rows };
    const onProgress = (_: number, found?: readonly Alternative[]): void => found && onFound(found);
    return (await runJob('findLevelAlternatives', request, { signal, onProgress })).alternatives;
  },
  morph: (document, indices, [from, to], signal) =>
    runJob('morphLevel', { ...regenerateRequestOf(document, indices), from: from.rows, to: to.rows }, { signal }),
  apply: (document, { rows }, [first]) =>
    onSegments((segments) => writeGenerated(segments, rows, layoutOf(segments).columns[first]))(document),
  frame(indices) {
    const { columns } = presentLayout();
    return frameColumns(columns[indices[0]], columns[indices[indices.length - 1] + 1]);
  },
  factsOf: ({ difficulty, score, distance }) => ({
    quality: score,
    distance,
    captions: [`Difficulty ${difficulty.toFixed(2)}`, counted(distance, 'tile differs', 'tiles differ')],
  }),
  aspectOf: ({ rows }) => Math.min(widthOf(rows), MOST_PICTURED_COLUMNS) / rows.length,
  draw(context, { width, height }, { rows }) {
    const isPictured = widthOf(rows) <= MOST_PICTURED_COLUMNS;
    const picture = isPictured ? levelPicture(rows, { game: 'mario' }, useTheme.getState().name) : miniatureOf(rows);
    context.imageSmoothingQuality = 'high';
    context.imageSmoothingEnabled = picture.width > width;
    context.drawImage(imageOf(picture), 0, 0, width, height);
  },
  advanced: {
    candidates: {
      label: 'Candidates at a time (n)',
      min: 10,
      max: 200,
      step: 10,
      usual: () => DEFAULT_CANDIDATES,
      isForOnePiece: true,
    },
    leastDistance: { label: 'Least tiles apart (d)', min: 1, max: 100, step: 1, usual: leastDistanceOf },
    floor: { label: 'Lowest quality', min: 0, max: 0.95, step: 0.05, usual: () => DEFAULT_FLOOR },
  },
};
