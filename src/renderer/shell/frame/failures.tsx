import { Unplug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../../shared/errors.ts';
import { formatProject, PROJECT_EXTENSION } from '../../../shared/project/project-file.ts';
import { useConnection } from '../../studio/client.ts';
import { save } from '../files/saving.ts';
import { nameOf, presentDocument, useSession } from '../session.ts';

function downloadProject(): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([formatProject(presentDocument())]));
  link.download = `${nameOf(useSession.getState())}.${PROJECT_EXTENSION}`;
  link.click();
}

export function LostConnection(): ReactNode {
  if (!useConnection((connection) => connection.lost)) return null;
  return (
    <div className="lost" role="alert">
      <Unplug /> Tilesong has stopped running behind this page. Start it again and it will offer your unsaved work.
      <button type="button" className="plain" onClick={downloadProject}>
        Download a copy
      </button>
    </div>
  );
}

/** Keeps a fault in drawing the window from standing between the user and their work. */
export class Guard extends Component<{ readonly children: ReactNode }, { readonly fault: string | null }> {
  override state: { readonly fault: string | null } = { fault: null };

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === null) return this.props.children;
    return (
      <div className="dialog" role="alert">
        <h2 className="dialog-title">The window could not be drawn</h2>
        <p className="muted">Your work is safe. The fault was: {this.state.fault}</p>
        <div className="dialog-buttons">
          <button type="button" className="primary" onClick={save}>
            Save
          </button>
          <button type="button" className="plain" onClick={() => this.setState({ fault: null })}>
            Try again
          </button>
        </div>
      </div>
    );
  }
}
