export const CHANNELS = { call: 'tilesong:call', grant: 'tilesong:grant', event: 'tilesong:event' } as const;

/** Printed once the page runs and has reached the studio, for whatever started the app to wait on. */
export const READY_LINE = 'Tilesong is ready';
