import { Music } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useDialogs } from '../dialogs/dialogs.ts';
import { pathOfFile } from '../files/choosing.tsx';
import { openFile } from '../files/opening.ts';
import { reportFailure } from '../notices.ts';

/** Opens a file that is dropped anywhere on the window. */
export function DropTarget(): ReactNode {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    const unmounted = new AbortController();
    const onOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(useDialogs.getState().dialogs.length === 0);
    };
    const onDrop = (event: DragEvent): void => {
      event.preventDefault();
      setHovering(false);
      const file = event.dataTransfer?.files[0];
      if (!file || useDialogs.getState().dialogs.length > 0) return;
      pathOfFile(file).then(openFile, (error: unknown) => reportFailure(`Could not open ${file.name}`, error));
    };
    window.addEventListener('dragover', onOver, unmounted);
    window.addEventListener('dragleave', (event) => event.relatedTarget ?? setHovering(false), unmounted);
    window.addEventListener('drop', onDrop, unmounted);
    return () => unmounted.abort();
  }, []);

  if (!hovering) return null;
  return (
    <div className="scrim drop-target">
      <p>
        <Music /> Drop a song, a project or a level
      </p>
    </div>
  );
}
