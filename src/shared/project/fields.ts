import { z } from 'zod';
import { packNameSchema } from '../training/packs.ts';

/** Stands for the song that ships with Tilesong, wherever it is installed. */
export const DEMO_SONG = 'tilesong:demo';

export const seedSchema = z.int().min(0).describe('The seed of the last generation from nothing.');

export const packSchema = packNameSchema
  .optional()
  .describe(
    "The user's pack of models that it is generated with. Without one, or if that is missing, the shipped models serve.",
  );

export const songSchema = z
  .object({
    path: z
      .string()
      .min(1)
      .describe(`Relative to the project, with forward slashes; "${DEMO_SONG}" is the song that ships with Tilesong.`),
  })
  .nullable();

export const SONG_EXTENSIONS: readonly string[] = 'wav mp3 flac ogg oga opus aif aiff aifc m4a aac mp4 webm'.split(' ');

/** A job's song. One that only the window can decode is asked for by a result of null, and sent as 32-bit floats. */
export const songRequestSchema = z.object({
  songPath: z.string(),
  decoded: z.object({ sampleRate: z.number(), channels: z.array(z.instanceof(Uint8Array)) }).optional(),
});
