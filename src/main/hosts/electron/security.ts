import { app, protocol, session } from 'electron';
import { pageFile } from '../../studio/page-files.ts';

const SCHEME = 'tilesong';
export const PAGE_URL = `${SCHEME}://app/`;

/** Copying and pasting tiles is all that the page needs leave for. */
const PERMISSIONS: readonly string[] = ['clipboard-read', 'clipboard-sanitized-write'];

export const isOurPage = (url: string | undefined): boolean => url?.startsWith(PAGE_URL) ?? false;

/** Must run before the app is ready. */
export function confineContents(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** A scheme of our own, unlike `file:`, reaches the built page alone and can send its content security policy. */
export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const found = isOurPage(url) ? await pageFile(new URL(url).pathname.slice(1)) : undefined;
    return found ? new Response(found.bytes, { headers: found.headers }) : new Response(null, { status: 404 });
  });
  const allows = (url: string | undefined, permission: string): boolean =>
    isOurPage(url) && PERMISSIONS.includes(permission);
  session.defaultSession.setPermissionRequestHandler((_, permission, answer, { requestingUrl }) =>
    answer(allows(requestingUrl, permission)),
  );
  session.defaultSession.setPermissionCheckHandler((contents, permission) => allows(contents?.getURL(), permission));
}
