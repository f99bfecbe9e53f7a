import { CircleCheck, CircleHelp, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileNameOf } from '../../../shared/formats/file-names.ts';
import type { TileRole } from '../../../shared/level/tile-set.ts';
import { sum } from '../../../shared/numbers.ts';
import type { FoundTile } from '../../../shared/training/found-levels.ts';
import type { SourceSurvey } from '../../../shared/training/plan.ts';
import { counted } from '../../../shared/words.ts';
import { askForMappings } from '../../shell/dialogs/tile-mapping.tsx';
import { ask, runJob } from '../../studio/client.ts';
import { Fold } from '../../widgets/Fold.tsx';
import { useDraft } from '../draft.ts';
import { UNCANCELLED } from '../shelf.ts';
import { ROLE_WORDS, SUBJECT_WORDS } from '../wording.ts';
import { act } from './view.ts';

const ENOUGH_LEVELS = 3;
const MOST_LISTED = 100;

function TileRoles({ tiles }: { readonly tiles: readonly FoundTile[] }): ReactNode {
  const roles = useDraft((draft) => draft.roles);
  return (
    <ul className="tile-roles">
      {tiles.map(({ symbol, count, known }) => (
        <li key={symbol}>
          <code>{symbol === ' ' ? '␣' : symbol}</code>
          <select
            aria-label={`Role of ${symbol === ' ' ? 'the space' : symbol}`}
            value={roles[symbol] ?? known ?? ''}
            onChange={({ target }) => useDraft.setState({ roles: { ...roles, [symbol]: target.value as TileRole } })}
          >
            <option value="" disabled>
              Choose…
            </option>
            {Object.entries(ROLE_WORDS).map(([role, text]) => (
              <option key={role} value={role}>
                {text}
              </option>
            ))}
          </select>
          <span className="muted">×{count.toLocaleString('en')}</span>
        </li>
      ))}
    </ul>
  );
}

async function mapTilesOf(inputPath: string): Promise<void> {
  const file = await runJob('importLevel', { inputPath, remaps: true }, UNCANCELLED);
  const mappings = file.type === 'unmapped' && (await askForMappings(fileNameOf(inputPath), file, 'Remember'));
  if (!mappings) return;
  await ask('rememberMappings', { mappings });
  useDraft.setState(({ rereads }) => ({ rereads: rereads + 1 }));
}

/** What was found, what the user must still say about its tiles, and what was left out. */
export function SurveyReport({ survey }: { readonly survey: SourceSurvey }): ReactNode {
  const { used, tiles, skipped, problem, caution, unmappedPath } = survey;
  const { subject, folder, roles } = useDraft();
  const [whole, ...piece] = SUBJECT_WORDS[subject].nouns;
  const [unknown, known] = [false, true].map((isKnown) => tiles.filter((tile) => Boolean(tile.known) === isKnown));
  const short = (text: string): string =>
    folder === null ? text : text.replaceAll(`${folder}/`, '').replaceAll(`${folder}\\`, '');
  const found = `${counted(used.length, whole)}, with ${counted(sum(used.map(({ pieces }) => pieces)), ...piece)}`;
  // Tiles that have no role yet are the usual first step, and no fault.
  const isWaiting = unmappedPath !== undefined || unknown.some(({ symbol }) => !roles[symbol]);
  const hindrance = problem && (isWaiting ? 'No level can be used yet.' : short(problem));
  return (
    <div className="survey">
      <p role="status" aria-label="Found" className={problem ? (isWaiting ? undefined : 'danger') : 'good'}>
        {problem ? isWaiting ? <CircleHelp /> : <TriangleAlert /> : <CircleCheck />}
        <span>
          {hindrance ?? <strong>{found}</strong>}
          {!problem && used.length < ENOUGH_LEVELS && <span className="muted">. More would give it more to vary.</span>}
        </span>
      </p>
      {caution && (
        <p className="run-note warning">
          <TriangleAlert /> {caution}
        </p>
      )}
      {unknown.length > 0 && (
        <>
          <p>
            <strong>{counted(unknown.length, 'unknown tile')}.</strong>{' '}
            <span className="muted">
              Say what each stands for. A level is left out until all its tiles have a role.
            </span>
          </p>
          <TileRoles tiles={unknown} />
        </>
      )}
      {unmappedPath !== undefined && (
        <button type="button" className="link" onClick={() => act(() => mapTilesOf(unmappedPath))}>
          Say what the tiles of {fileNameOf(unmappedPath)} stand for…
        </button>
      )}
      {skipped.length > 0 && (
        <Fold title={`Left out (${skipped.length})`} startsOpen={!(problem && isWaiting)}>
          <ul className="survey-list" aria-label="Left out">
            {skipped.slice(0, MOST_LISTED).map((reason) => (
              <li key={reason}>{short(reason)}</li>
            ))}
            {skipped.length > MOST_LISTED && <li>and {(skipped.length - MOST_LISTED).toLocaleString('en')} more</li>}
          </ul>
        </Fold>
      )}
      {used.length > 0 && (
        <Fold title={`What was found${known.length > 0 ? ', and its known tiles' : ''}`}>
          <p className="survey-list">{used.map(({ name, pieces }) => `${name} (${pieces})`).join(', ')}</p>
          <TileRoles tiles={known} />
        </Fold>
      )}
    </div>
  );
}
