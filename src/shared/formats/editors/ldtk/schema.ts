import { z } from 'zod';

// The parts of an LDtk project that we read.

const size = z.int().min(0);
const point = z.tuple([z.number(), z.number()]);
const tileRect = z.object({ tilesetUid: z.int(), x: size, y: size, w: size, h: size }).nullish();
export type TileRect = z.infer<typeof tileRect>;

const entitySchema = z.object({
  __identifier: z.string(),
  __pivot: point.default([0, 0]),
  __tile: tileRect.catch(null),
  px: point,
  width: z.number().default(0),
  height: z.number().default(0),
  fieldInstances: z.array(z.object({ __identifier: z.string(), __value: z.unknown() })).default([]),
});
export type LdtkEntity = z.infer<typeof entitySchema>;

const layerSchema = z.object({
  __identifier: z.string(),
  __type: z.string(),
  __cWid: size,
  __cHei: size,
  __gridSize: z.int().min(1),
  __pxTotalOffsetX: z.number().default(0),
  __pxTotalOffsetY: z.number().default(0),
  __tilesetDefUid: z.int().nullish(),
  layerDefUid: z.int(),
  visible: z.boolean().default(true),
  intGridCsv: z.array(size).default([]),
  gridTiles: z.array(z.object({ px: point, t: size })).default([]),
  entityInstances: z.array(entitySchema).default([]),
});
export type LdtkLayer = z.infer<typeof layerSchema>;

export const levelSchema = z.object({ pxWid: size, pxHei: size, layerInstances: z.array(layerSchema) });

/** Only the level that is asked for is checked in full. */
const levelHeadSchema = z.looseObject({ identifier: z.string(), externalRelPath: z.string().nullish() });

const tileSetSchema = z.object({
  uid: z.int(),
  identifier: z.string(),
  relPath: z.string().nullish(),
  __cWid: size.default(0),
  tileGridSize: z.int().min(1),
  padding: size.default(0),
  spacing: size.default(0),
  customData: z.array(z.object({ tileId: size, data: z.string() })).default([]),
});
export type LdtkTileSet = z.infer<typeof tileSetSchema>;

const layerDefinitionSchema = z.object({
  uid: z.int(),
  intGridValues: z.array(z.object({ value: size, identifier: z.string().nullish(), tile: tileRect })).default([]),
});

export const projectSchema = z.object({
  iid: z.string().default(''),
  defs: z.object({ layers: z.array(layerDefinitionSchema), tilesets: z.array(tileSetSchema) }),
  levels: z.array(levelHeadSchema).default([]),
  worlds: z.array(z.object({ levels: z.array(levelHeadSchema) })).default([]),
});
export type LdtkProject = z.infer<typeof projectSchema>;
