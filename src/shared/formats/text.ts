import type { z } from 'zod';
import { InputError } from '../errors.ts';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // UTF-16 without a byte-order mark shows as a zero beside the first ASCII character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8 or UTF-16, drops a byte-order mark and ends every line with `\n`. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Checks a value against a schema; `name` is the file to blame. */
export function parseWith<Value>(schema: z.ZodType<Value>, value: unknown, name: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${name}: ${path.length > 0 ? `${path.join('.')}: ` : ''}${message}`);
}

export function parseJson<Value>(schema: z.ZodType<Value>, bytes: Uint8Array, name: string): Value {
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes));
  } catch {
    throw new InputError(`${name}: not valid JSON`);
  }
  return parseWith(schema, value, name);
}
