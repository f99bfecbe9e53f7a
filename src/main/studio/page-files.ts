import { readFile } from 'node:fs/promises';
import { extensionOf } from '../../shared/formats/file-names.ts';
import { builtFile } from '../files/locations.ts';

const TYPES: Readonly<Record<string, string>> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  svg: 'image/svg+xml',
  png: 'image/png',
  woff2: 'font/woff2',
};

// The waveform and the widgets bring inline styles, and songs play from blobs.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; media-src blob:; img-src 'self' data: blob:; " +
  "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export interface PageFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly headers: Readonly<Record<string, string>>;
}

/** A file of the built window, such as `assets/index.js`, with the headers to serve it by. '' is the page itself. */
export async function pageFile(path: string): Promise<PageFile | undefined> {
  const name = path || 'index.html';
  const type = TYPES[extensionOf(name)];
  if (!type || !/^(assets\/)?\w[\w.-]*$/.test(name)) return undefined;
  const bytes = await readFile(builtFile('renderer', name)).catch(() => undefined);
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': POLICY,
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
  return bytes && { bytes, headers };
}
