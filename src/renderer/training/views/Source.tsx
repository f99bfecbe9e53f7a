import { FolderOpen, LoaderCircle, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseFolder } from '../../shell/files/choosing.tsx';
import { nameOf, presentDocument, useSession } from '../../shell/session.ts';
import { Check } from '../../widgets/Check.tsx';
import { canLearnFrom, chooseSource, useDraft } from '../draft.ts';
import { SUBJECT_WORDS } from '../wording.ts';
import { SurveyReport } from './SurveyReport.tsx';
import { act } from './view.ts';

async function pickFolder(): Promise<void> {
  const folder = await chooseFolder('The folder to learn from');
  if (folder !== null) chooseSource(folder);
}

export function Source(): ReactNode {
  const { subject, folder, usesOpen, survey, isSurveying } = useDraft();
  const name = useSession(nameOf);
  const { needs } = SUBJECT_WORDS[subject];
  if (subject === 'stage') return <p className="muted">{needs}</p>;
  return (
    <section className="source" aria-label="What to learn from" aria-busy={isSurveying}>
      <h2>What to learn from</h2>
      <p className="muted">{needs}</p>
      <div className="source-row">
        <button type="button" className="plain" onClick={() => act(pickFolder)}>
          <FolderOpen /> Choose a folder…
        </button>
        {folder !== null && (
          <>
            <span className="clipped" title={folder}>
              {folder}
            </span>
            <button
              type="button"
              className="quiet icon"
              aria-label="Leave the folder out"
              onClick={() => chooseSource(null)}
            >
              <X />
            </button>
          </>
        )}
        {isSurveying && folder !== null && <LoaderCircle className="spinning" aria-label="Reading" />}
      </div>
      {canLearnFrom(subject, presentDocument()) && (
        <Check
          label={`The open document, ${name}`}
          checked={usesOpen}
          onChange={(checked) => useDraft.setState({ usesOpen: checked })}
        />
      )}
      {survey && <SurveyReport survey={survey} />}
    </section>
  );
}
