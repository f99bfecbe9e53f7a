import type { ReactNode } from 'react';
import type { MapDocument, Mix } from '../../../../shared/level/map-document.ts';
import { withRoomGames } from '../../../../shared/maps/map-edits.ts';
import { sum } from '../../../../shared/numbers.ts';
import { counted, percent } from '../../../../shared/words.ts';
import { useSession } from '../../../shell/session.ts';
import { Choice, Section } from '../../../widgets/panel.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { open, useEditor } from '../state.ts';

const BLENDS = { mix: 'Mix in each room', turns: 'Take turns' };

/** The sliders set the mix of the selected rooms or, with none selected, of the whole map. */
export function GamesSection(): ReactNode {
  const offered = useEditor((editor) => editor.games);
  const map = open.usePresent((document) => document);
  const selection = useSession((session) => session.selection);
  const chosen = selection.filter((index) => map.rooms[index]?.locked === false);
  const own = chosen.map((index) => map.rooms[index].games).find((games) => games !== undefined);
  const mix = own ?? map.games;
  const total = sum(mix.map(({ weight }) => weight));
  // A game whose pack is gone keeps its slider, or it could never be taken out of the mix.
  const lost = mix
    .filter(({ game }) => offered.length > 0 && !offered.some(({ name }) => name === game))
    .map(({ game }) => ({ name: game, title: `${game} (its pack is not in use)` }));
  const withMix = (games: Mix | undefined) => (document: MapDocument) =>
    chosen.length > 0 ? withRoomGames(document, chosen, games) : { ...document, games: games ?? [] };

  function setWeight(game: string, weight: number, gesture: symbol): void {
    const games = [...mix.filter((each) => each.game !== game), { game, weight }].filter((each) => each.weight > 0);
    open.edit('change of games', withMix(games), gesture);
  }

  return (
    <Section
      title="Games"
      aside={
        <span className="muted">
          {chosen.length > 0 ? `for ${counted(chosen.length, 'room')}` : 'for the whole map'}
        </span>
      }
    >
      {[...offered, ...lost].map(({ name, title }) => {
        const weight = mix.find(({ game }) => game === name)?.weight ?? 0;
        return (
          <Slider
            key={name}
            label={title}
            thumbs={[title]}
            values={[weight]}
            valueText={percent(weight / (total || 1))}
            min={0}
            max={1}
            step={0.05}
            onChange={([value], gesture) => setWeight(name, value, gesture)}
          />
        );
      })}
      {own && (
        <button type="button" className="link" onClick={() => open.edit('change of games', withMix(undefined))}>
          Use the map's mix
        </button>
      )}
      {chosen.length === 0 && (
        <Choice
          label="Blend"
          value={map.blend}
          options={BLENDS}
          onChange={(blend) => open.edit('change of blend', (document) => ({ ...document, blend }))}
        />
      )}
    </Section>
  );
}
