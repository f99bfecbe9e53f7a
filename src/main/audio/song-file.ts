import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../shared/errors.ts';
import { fileError } from '../files/user-files.ts';

const READ_AHEAD_BYTES = 2 ** 18;

/** Random access to an audio file, holding little of it in memory. */
export class SongFile {
  readonly size: number;
  private readonly descriptor: number;
  private window = Buffer.alloc(0);
  private windowStart = 0;

  constructor(readonly path: string) {
    const stats = this.attempt(() => statSync(path));
    if (!stats.isFile()) throw this.error(`is a ${stats.isDirectory() ? 'folder' : 'pipe or device'}, not a file`);
    if (stats.size === 0) throw this.error('the file is empty');
    this.size = stats.size;
    this.descriptor = this.attempt(() => openSync(path, 'r'));
  }

  /** Up to `length` bytes: fewer at the end of the file. */
  read(position: number, length: number): Buffer {
    const end = Math.min(position + length, this.size);
    if (position >= end) return Buffer.alloc(0);
    if (position < this.windowStart || end > this.windowStart + this.window.length) {
      const bytes = Buffer.allocUnsafe(Math.max(end - position, READ_AHEAD_BYTES));
      const count = this.attempt(() => readSync(this.descriptor, bytes, 0, bytes.length, position));
      this.window = bytes.subarray(0, count);
      this.windowStart = position;
    }
    return this.window.subarray(position - this.windowStart, end - this.windowStart);
  }

  /** Exactly `length` bytes, or else the file was cut off. */
  need(position: number, length: number): Buffer {
    const bytes = this.read(position, length);
    if (bytes.length < length) throw this.cutOff();
    return bytes;
  }

  text(position: number, length: number): string {
    return this.read(position, length).toString('latin1');
  }

  error(cause: string): InputError {
    return new InputError(`${this.path}: ${cause}`);
  }

  cutOff(): InputError {
    return this.error('the file is cut off before the end of its audio');
  }

  damaged(what: string): InputError {
    return this.error(`the file is damaged: ${what}`);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private attempt<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw fileError(this.path, error);
    }
  }
}
