import { type FormEvent, type ReactNode, useEffect, useMemo, useState } from 'react';
import { cellRect, NO_CELL, tileAtlas } from '../../../shared/art/atlas.ts';
import type { ForeignTile, TileMappings } from '../../../shared/formats/editors/tile-mapping.ts';
import type { UnmappedFile } from '../../../shared/formats/import-job.ts';
import { GAMES, type Game } from '../../../shared/level/tile-set.ts';
import { TILE_SETS } from '../../../shared/level/tile-sets.ts';
import { counted } from '../../../shared/words.ts';
import { Drawing, type Painter } from '../../canvas/Drawing.tsx';
import { drawPart } from '../../canvas/pictures.ts';
import { showDialog } from './dialogs.ts';
import { Modal } from './Modal.tsx';

type Images = ReadonlyMap<string, ImageBitmap>;
/** Our symbols, by the key of the tile set and then the id of the tile. */
type Choices = Readonly<Record<string, Readonly<Record<string, string>>>>;

const AS_THE_REST = '';

/** A picture that cannot be decoded is done without. */
function useImages({ images }: UnmappedFile): Images {
  const [decoded, setDecoded] = useState<Images>(new Map());
  useEffect(() => {
    for (const { path, bytes } of images) {
      createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>])).then(
        (image) => setDecoded((earlier) => new Map(earlier).set(path, image)),
        () => undefined,
      );
    }
  }, [images]);
  return decoded;
}

function Swatch({ draw }: Pick<Painter, 'draw'>): ReactNode {
  const painter = useMemo<Painter>(
    () => ({
      sources: [],
      draw(context, size) {
        context.imageSmoothingEnabled = false;
        draw(context, size);
      },
    }),
    [draw],
  );
  return (
    <span className="tile-swatch">
      <Drawing painter={painter} />
    </span>
  );
}

function theirs({ image }: ForeignTile, images: Images): Painter['draw'] {
  const bitmap = image && images.get(image.path);
  return (context, size) => {
    if (!bitmap) return;
    const { x, y, width, height } = image.area ?? { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
    context.drawImage(bitmap, x, y, width, height, 0, 0, size.width, size.height);
  };
}

function ours(game: Game, symbol: string): Painter['draw'] {
  const atlas = tileAtlas(game);
  const cell = atlas.cellOf(symbol);
  return (context, size) =>
    cell === NO_CELL || drawPart(context, atlas.picture, cellRect(cell), { x: 0, y: 0, ...size });
}

function TileOptions({ game }: { readonly game: Game }): ReactNode {
  return TILE_SETS[game].tiles.map(({ symbol, name }) => (
    <option key={symbol} value={symbol}>
      {name} ({symbol})
    </option>
  ));
}

const groundOf = (game: Game): string =>
  TILE_SETS[game].tiles.find(({ role }) => role === 'ground')?.symbol ?? TILE_SETS[game].empty;

interface MappingProps {
  readonly name: string;
  readonly file: UnmappedFile;
  readonly confirm: string;
  close(mappings: TileMappings | null): void;
}

function MappingDialog({ name, file, confirm, close }: MappingProps): ReactNode {
  const { tileSets } = file;
  const knownGame = GAMES.find((each) => tileSets.some((tileSet) => tileSet.game === each));
  const [game, setGame] = useState(knownGame ?? 'mario');
  const [rest, setRest] = useState(() => groundOf(game));
  const [choices, setChoices] = useState<Choices>({});
  const images = useImages(file);
  const choiceOf = (key: string, { id, symbol }: ForeignTile): string =>
    choices[key]?.[id] ??
    (tileSets.find((each) => each.key === key)?.game === game ? symbol : undefined) ??
    AS_THE_REST;

  const changeGame = (chosen: Game): void => {
    setGame(chosen);
    setRest(groundOf(chosen));
    setChoices({});
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const mappings = tileSets.map(({ key, tiles }) => [
      key,
      { game, tiles: Object.fromEntries(tiles.map((tile) => [tile.id, choiceOf(key, tile) || rest])) },
    ]);
    close(Object.fromEntries(mappings));
  };

  return (
    <Modal
      title={`What do the tiles of ${name} stand for?`}
      description="Say it once: Tilesong remembers it for every map with the same tile set."
      className="mapping-dialog"
      onDismiss={() => close(null)}
    >
      <form onSubmit={submit}>
        <label className="mapping-row">
          <span>Kind of game</span>
          <select value={game} onChange={({ target }) => changeGame(target.value as Game)}>
            {GAMES.map((each) => (
              <option key={each} value={each}>
                {TILE_SETS[each].title}
              </option>
            ))}
          </select>
        </label>
        <div className="file-list">
          {tileSets.flatMap(({ key, name: setName, tiles }) =>
            tiles.map((tile) => (
              <label key={`${key} ${tile.id}`} className="mapping-row">
                <Swatch draw={theirs(tile, images)} />
                <span className="clipped">
                  {tile.label || `${setName} ${tile.id}`}{' '}
                  <span className="muted">(used {counted(tile.count, 'time')})</span>
                </span>
                <Swatch draw={ours(game, choiceOf(key, tile) || rest)} />
                <select
                  value={choiceOf(key, tile)}
                  onChange={({ target }) =>
                    setChoices({ ...choices, [key]: { ...choices[key], [tile.id]: target.value } })
                  }
                >
                  <option value={AS_THE_REST}>As the rest</option>
                  <TileOptions game={game} />
                </select>
              </label>
            )),
          )}
        </div>
        <label className="mapping-row">
          <span>All the rest</span>
          <select value={rest} onChange={({ target }) => setRest(target.value)}>
            <TileOptions game={game} />
          </select>
        </label>
        <div className="dialog-buttons">
          <button type="submit" className="primary">
            {confirm}
          </button>
          <button type="button" className="plain" onClick={() => close(null)}>
            Cancel
          </button>
        </div>
      </form>
    </Modal>
  );
}

/** Asks what the tiles of other people's tile sets stand for. */
export function askForMappings(
  name: string,
  file: UnmappedFile,
  confirm = 'Remember and open',
): Promise<TileMappings | null> {
  return showDialog((close) => <MappingDialog {...{ name, file, confirm, close }} />);
}
