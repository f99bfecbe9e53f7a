import { z } from 'zod';
import { InputError } from '../../../shared/errors.ts';
import { type ChosenSettings, type Learner, valuesFor } from '../../../shared/training/settings.ts';
import { modelFolder, readCard } from '../../learning/model-store.ts';

const layersSchema = z.array(z.number()).min(1);

/** The designer trains last, so without this its layers would be found not to fit only after most of the minutes. */
export async function requireAdaptable(
  from: string | undefined,
  learners: readonly Learner[],
  settings: ChosenSettings,
): Promise<void> {
  if (from === undefined || !learners.includes('designer')) return;
  const card = await readCard(modelFolder('designer', from));
  const width = layersSchema.safeParse(card.settings.hidden).data?.[0];
  const wanted = valuesFor('designer', settings).width;
  if (width === undefined || width === wanted) return;
  throw new InputError(
    `The designer to start from has layers ${width} wide, not ${wanted}: set the width to ${width}, or start from nothing`,
  );
}
