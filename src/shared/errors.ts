/** A fault in what the user gave us. Its message is one line that names the file or option and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** Compares names because errors lose their class on the way out of a worker. */
export function isInputError(error: unknown): boolean {
  return typeof error === 'object' && error !== null && 'name' in error && error.name === 'InputError';
}

/** Rebuilds an error that crossed from another thread or process. */
export function namedError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name });
}
