import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, StudioEvent } from '../../../shared/api.ts';
import { CHANNELS } from './channels.ts';

const bridge: Bridge = {
  call: (method, request) => ipcRenderer.invoke(CHANNELS.call, method, request),
  onEvent(listener) {
    // Electron's own event would hand the page a way to send anything.
    const relay = (_: unknown, event: StudioEvent): void => listener(event);
    ipcRenderer.on(CHANNELS.event, relay);
    return () => void ipcRenderer.off(CHANNELS.event, relay);
  },
  // The page can name no path here: only a file that the user really dropped has one.
  async pathOfDropped(file) {
    const path = webUtils.getPathForFile(file);
    return path && ipcRenderer.invoke(CHANNELS.grant, path);
  },
};

contextBridge.exposeInMainWorld('tilesong', bridge);
