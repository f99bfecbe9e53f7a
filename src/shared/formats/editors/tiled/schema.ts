import { z } from 'zod';

// The parts of Tiled's JSON that we read. TMX is turned into the same shape first.

const size = z.int().min(0);
const offset = z.number().default(0);

const propertiesSchema = z
  .union([
    z
      .array(z.object({ name: z.string(), value: z.unknown() }))
      .transform((list) => Object.fromEntries(list.map(({ name, value }) => [name, value]))),
    // As before Tiled 1.2.
    z.record(z.string(), z.unknown()),
  ])
  .default({});

/** A tile's or object's kind was `class` in Tiled 1.9 alone. */
const kind = { type: z.string().optional(), class: z.string().optional(), properties: propertiesSchema };

export const tileSetSchema = z.object({
  name: z.string().default(''),
  image: z.string().optional(),
  tilewidth: size.default(0),
  tileheight: size.default(0),
  tilecount: size.optional(),
  columns: size.default(0),
  margin: size.default(0),
  spacing: size.default(0),
  objectalignment: z.string().optional(),
  tiles: z.array(z.object({ id: size, image: z.string().optional(), ...kind })).catch([]),
});
export type TiledTileSet = z.infer<typeof tileSetSchema>;

// Checked while it is decoded, which is far quicker than a schema for millions of numbers.
const data = z.custom<string | unknown[]>(
  (value) => typeof value === 'string' || Array.isArray(value),
  'not layer data',
);

const objectSchema = z.object({
  gid: size.optional(),
  x: offset,
  y: offset,
  width: offset,
  height: offset,
  visible: z.boolean().default(true),
  ...kind,
});
export type TiledObject = z.infer<typeof objectSchema>;

/** A group's own layers are checked on the way down, so that nesting can be limited. */
export const layerSchema = z.object({
  type: z.string(),
  name: z.string().default(''),
  visible: z.boolean().default(true),
  offsetx: offset,
  offsety: offset,
  width: size.optional(),
  height: size.optional(),
  compression: z.string().optional(),
  data: data.optional(),
  chunks: z.array(z.object({ x: z.int(), y: z.int(), width: size, height: size, data })).optional(),
  objects: z.array(objectSchema).default([]),
  layers: z.array(z.unknown()).default([]),
});
export type TiledLayer = z.infer<typeof layerSchema>;

export const mapSchema = z.object({
  orientation: z.string().default('orthogonal'),
  infinite: z.boolean().default(false),
  width: size,
  height: size,
  tilewidth: z.int().min(1),
  tileheight: z.int().min(1),
  tilesets: z.array(tileSetSchema.extend({ firstgid: z.int().min(1), source: z.string().optional() })).max(1000),
  layers: z.array(z.unknown()),
});
export type TiledMap = z.infer<typeof mapSchema>;

export const DEEPEST_GROUP = 64;
