import { isInputError, messageOf } from '../../../shared/errors.ts';
import type { BatchItem, BatchResult } from './batch.ts';
import { runGenerationTask } from './generation-task.ts';
import { writeGenerated } from './level-output.ts';

export default async function generateOne({ task, output }: BatchItem): Promise<BatchResult> {
  try {
    const { level, origin } = await runGenerationTask(task);
    await writeGenerated(output, level, origin);
    return { level };
  } catch (error) {
    return { error: isInputError(error) ? messageOf(error) : `${task.file}: internal error: ${messageOf(error)}` };
  }
}
