import { create } from 'zustand';
import { messageOf } from '../../shared/errors.ts';
import { fileNameOf } from '../../shared/formats/file-names.ts';
import { rulesOf } from '../../shared/maps/games.ts';
import type { StudioDocument } from '../../shared/project/document.ts';
import type { TileRoles } from '../../shared/training/found-levels.ts';
import { packNameFor } from '../../shared/training/packs.ts';
import type { Plan, SourceSurvey, TrainingSource } from '../../shared/training/plan.ts';
import { ENDLESS_REWARDS, REWARDS } from '../../shared/training/rewards.ts';
import { settingsOf } from '../../shared/training/settings.ts';
import { ADAPTABLE, LEARNERS, type Subject } from '../../shared/training/subjects.ts';
import { follower } from '../shell/follow.ts';
import { nameOf, presentDocument, useSession } from '../shell/session.ts';
import { together, watch } from '../shell/stores.ts';
import { runJob } from '../studio/client.ts';
import { troubleWith, useShelf } from './shelf.ts';
import { SUBJECT_WORDS } from './wording.ts';

/** The form, which outlasts the view's being closed. */
export interface Draft extends Omit<Plan, 'name'> {
  /** As typed. While it is empty, the pack is named after its levels. */
  readonly name: string;
  readonly folder: string | null;
  readonly usesOpen: boolean;
  /** Rises when the files may be read differently. */
  readonly rereads: number;
  /** Absent while it is being made, or if there is nothing to look at. */
  readonly survey?: SourceSurvey;
  readonly isSurveying: boolean;
}

export const useDraft = create<Draft>(() => ({
  subject: 'platformer',
  name: '',
  minutes: SUBJECT_WORDS.platformer.minutes,
  seed: 1,
  base: null,
  fromNothing: false,
  roles: {},
  settings: {},
  rewards: REWARDS,
  endlessRewards: ENDLESS_REWARDS,
  policyAlgorithm: 'td3',
  stageAlgorithm: 'ddpg',
  events: 9,
  overhead: false,
  jump: rulesOf('other').jump,
  folder: null,
  usesOpen: false,
  rereads: 0,
  isSurveying: false,
}));

export function chooseSubject(subject: Subject): void {
  // A folder of levels holds no songs, and one of songs no levels.
  if ((subject === 'runner') !== (useDraft.getState().subject === 'runner')) chooseSource(null);
  useDraft.setState({ subject, minutes: SUBJECT_WORDS[subject].minutes, survey: undefined });
}

export function chooseSource(folder: string | null): void {
  useDraft.setState({ folder, roles: {}, survey: undefined });
}

/** Whether a subject can learn from a document. */
export function canLearnFrom(subject: Subject, { kind }: StudioDocument): boolean {
  return subject === 'maps' ? kind === 'map' : kind === 'platformer' && !['runner', 'stage'].includes(subject);
}

export function sourceOf({ subject, folder, usesOpen }: Draft): TrainingSource {
  const document = presentDocument();
  return {
    ...(folder !== null && subject !== 'stage' && { inputPath: folder }),
    ...(usesOpen && canLearnFrom(subject, document) && { open: { name: nameOf(useSession.getState()), document } }),
  };
}

export function usualName(draft: Draft): string {
  const { inputPath, open } = sourceOf(draft);
  return packNameFor(
    inputPath === undefined ? (open?.name ?? SUBJECT_WORDS[draft.subject].title) : fileNameOf(inputPath),
  );
}

const hasSource = (draft: Draft): boolean => Object.keys(sourceOf(draft)).length > 0;

export function isReady(draft: Draft): boolean {
  if (!hasSource(draft)) return draft.subject === 'stage' || draft.subject === 'challenge';
  return !draft.isSurveying && draft.survey !== undefined && draft.survey.problem === undefined;
}

/** The pack to build on, unless it has since been deleted or damaged. */
export function baseOf({ base }: Draft): string | null {
  return base === null || troubleWith(base, useShelf.getState().packs) ? null : base;
}

export function planOf(draft: Draft): Plan {
  const keys = LEARNERS[draft.subject].flatMap(settingsOf).map(({ key }) => key);
  return {
    ...draft,
    name: draft.name.trim() === '' ? usualName(draft) : packNameFor(draft.name),
    base: baseOf(draft),
    fromNothing: draft.fromNothing && ADAPTABLE.includes(draft.subject),
    settings: Object.fromEntries(Object.entries(draft.settings).filter(([key]) => keys.includes(key))),
  };
}

/** The likely roles are filled in once, for the user to see and to change. */
function likelyRoles({ tiles }: SourceSurvey, roles: TileRoles): TileRoles | undefined {
  const likely = tiles.flatMap(({ symbol, likely: role }) => (role ? [[symbol, role] as const] : []));
  return Object.keys(roles).length === 0 && likely.length > 0 ? Object.fromEntries(likely) : undefined;
}

/** Keeps the survey up to date while the form is on show. Returns its clean-up. */
export function followSource(): () => void {
  const { update, stop } = follower('The levels could not be read', 0, async (signal) => {
    const draft = useDraft.getState();
    const { subject, roles } = draft;
    const survey = hasSource(draft)
      ? await runJob('surveyTraining', { subject, roles, ...sourceOf(draft) }, { signal }).catch(
          (error: unknown): SourceSurvey => {
            if (signal.aborted) throw error;
            return { used: [], tiles: [], skipped: [], problem: messageOf(error) };
          },
        )
      : undefined;
    const likely = survey && likelyRoles(survey, roles);
    useDraft.setState(likely ? { roles: likely } : { survey, isSurveying: false });
  });
  const restart = (): void => {
    useDraft.setState({ isSurveying: true });
    update();
  };
  return together(
    watch(
      useDraft,
      ({ subject, folder, usesOpen, roles, rereads }) => [subject, folder, usesOpen, roles, rereads],
      restart,
    ),
    stop,
  );
}
