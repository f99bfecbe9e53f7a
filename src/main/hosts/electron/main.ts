import { app } from 'electron';
import { startElectronHost } from './start.ts';

// Not awaited: Electron becomes ready only after this module has finished.
startElectronHost(process.argv).catch((error: unknown) => {
  console.error(error);
  app.exit(1);
});
