import { dismiss, reportFailure } from './notices.ts';
import { commandStore } from './stores.ts';

/** Long work that the user sees in the status bar and can cancel. */
export interface Task {
  /** A new task cancels the one in its slot. Work whose result changes the document shares the slot `document`. */
  readonly slot: string;
  readonly label: string;
  /** The title of the notice if it fails. */
  readonly failure: string;
}

export interface TaskControl {
  readonly signal: AbortSignal;
  onProgress(done: number): void;
}

interface RunningTask extends Task {
  readonly done: number;
  readonly controller: AbortController;
}

export const useTasks = commandStore<{ readonly tasks: readonly RunningTask[] }>({ tasks: [] });

function removeTasks(chosen: (task: RunningTask) => boolean): void {
  useTasks.setState(({ tasks }) => ({ tasks: tasks.filter((task) => !chosen(task)) }));
}

/** Cancels the task in one slot, or all of them. */
export function cancelTasks(slot?: string): void {
  const chosen = (task: RunningTask): boolean => slot === undefined || task.slot === slot;
  for (const { controller } of useTasks.getState().tasks.filter(chosen)) controller.abort();
  removeTasks(chosen);
}

/** Gives undefined if the work was cancelled or failed; the user has been told of a failure. */
export async function runTask<Result>(
  task: Task,
  work: (control: TaskControl) => Promise<Result>,
): Promise<Result | undefined> {
  cancelTasks(task.slot);
  dismiss(task.failure);
  const controller = new AbortController();
  useTasks.setState(({ tasks }) => ({ tasks: [...tasks, { ...task, done: 0, controller }] }));
  const onProgress = (done: number): void =>
    useTasks.setState(({ tasks }) => ({
      tasks: tasks.map((each) => (each.controller === controller ? { ...each, done } : each)),
    }));
  try {
    return await work({ signal: controller.signal, onProgress });
  } catch (error) {
    reportFailure(task.failure, error);
    return undefined;
  } finally {
    removeTasks((each) => each.controller === controller);
  }
}
