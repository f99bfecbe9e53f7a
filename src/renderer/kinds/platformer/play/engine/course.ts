import { tileAtlas } from '../../../../../shared/art/atlas.ts';
import { Terrain } from '../../../../../shared/games/platformer/terrain.ts';
import { joinColumns, type Rows, sliceColumns } from '../../../../../shared/level/rows.ts';

/** The level that is being played. An open one grows at its end, and can forget its beginning. */
export class Course {
  terrain: Terrain;
  /** How many columns have been forgotten. The terrain and the game count from the first that is left. */
  forgotten = 0;
  /** The level's rows, with the bottom one repeated as in the terrain. */
  private rows: Rows;
  private looks: (readonly number[] | undefined)[] = [];
  private readonly levelHeight: number;

  constructor(rows: Rows, open = false) {
    this.terrain = new Terrain(rows, { open });
    this.levelHeight = rows.length;
    this.rows = this.padded(rows);
  }

  append(rows: Rows): void {
    this.terrain.append(rows);
    this.rows = joinColumns([this.rows, this.padded(rows)]);
  }

  forget(columns: number): void {
    const { terrain } = this;
    this.rows = sliceColumns(this.rows, columns, terrain.width);
    this.terrain = new Terrain(this.rows.slice(0, this.levelHeight), { open: terrain.open, padding: terrain });
    this.looks = this.looks.slice(columns);
    this.forgotten += columns;
  }

  /** The atlas cells of a column, from the level's top row down. Once seen they stay as they are. */
  looksOf(column: number): readonly number[] {
    this.looks[column] ??= this.rows.map((_, row) => tileAtlas('mario').cellAt(this.rows, row, column));
    return this.looks[column];
  }

  private padded(rows: Rows): Rows {
    const { height, rowOffset } = this.terrain;
    return Array.from({ length: height - rowOffset }, (_, row) => rows[Math.min(row, rows.length - 1)]);
  }
}
