import './no-eval.ts';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { map } from './kinds/map/kind.ts';
import { platformer } from './kinds/platformer/kind.ts';
import { runnerKind } from './kinds/runner/kind.ts';
import { stage } from './kinds/stage/kind.ts';
import { App } from './shell/frame/App.tsx';
import { registerKinds } from './shell/kinds.ts';
import { startShell } from './shell/start.ts';

// The first kind is the one that the demo song, and any song with nowhere else to go, is given to.
registerKinds({ platformer, runner: runnerKind, map, stage });

await startShell();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
