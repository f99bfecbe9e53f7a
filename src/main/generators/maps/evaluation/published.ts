// The figures of Sarkar and Cooper at latent size 16, in percent where they are shares.

export const PUBLISHED_GAME_FIGURES = {
  zelda: { exactIn: 99.85, admissibleIn: 99.91, density: 0.59, symmetry: 0.76, novel: 45.8 },
  metroid: {
    exactIn: 67.63,
    admissibleIn: 90.38,
    admissibleOut: 72.13,
    classifier: 98,
    density: 0.41,
    symmetry: 0.6,
    novelIn: 58.4,
    novelOut: 86.6,
    novel: 65.5,
  },
  megaman: {
    exactIn: 58.9,
    admissibleIn: 86.57,
    admissibleOut: 28.14,
    classifier: 81,
    density: 0.39,
    symmetry: 0.64,
    novelIn: 69.9,
    novelOut: 93.6,
    novel: 80,
  },
  loderunner: {
    exactIn: 94.78,
    admissibleIn: 94.78,
    admissibleOut: 39.9,
    classifier: 51,
    density: 0.38,
    symmetry: 0.53,
    novelIn: 84.2,
    novelOut: 98.8,
    novel: 95.8,
  },
} as const;

export const PUBLISHED_CORPUS = {
  zelda: { segments: 502, density: 0.59, symmetry: 0.76 },
  metroid: { segments: 414, density: 0.39, symmetry: 0.67 },
  megaman: { segments: 143, density: 0.38, symmetry: 0.65 },
  loderunner: { segments: 600, density: 0.41, symmetry: 0.52 },
} as const;

/** For each game label, how often each game was recognised. */
export const PUBLISHED_BLENDS = [
  {
    games: ['zelda', 'loderunner'],
    shares: { '00': [52.2, 47.8], '01': [0, 100], '10': [100, 0], '11': [88.7, 11.3] },
  },
  { games: ['metroid', 'megaman'], shares: { '00': [54.1, 45.9], '01': [5.1, 94.9], '10': [92, 8], '11': [44, 56] } },
  { games: ['metroid', 'zelda'], shares: { '00': [53.9, 46.1], '01': [0, 100], '10': [100, 0], '11': [16, 84] } },
  { games: ['megaman', 'zelda'], shares: { '00': [54.9, 45.1], '01': [0, 100], '10': [100, 0], '11': [41.6, 58.4] } },
  {
    games: ['zelda', 'metroid', 'megaman'],
    shares: {
      '000': [34.8, 36.3, 28.9],
      '001': [1, 9.9, 89.1],
      '010': [0.2, 94, 5.8],
      '011': [0, 47.2, 52.8],
      '100': [100, 0, 0],
      '101': [98.2, 0.3, 1.5],
      '110': [96.8, 3, 0.2],
      '111': [48.2, 24.7, 27.1],
    },
  },
] as const;

export const PUBLISHED_ZELDA_SIZES = [
  { latents: 4, exactIn: 99.81, density: 0.58, symmetry: 0.76, novel: 43.1 },
  { latents: 8, exactIn: 99.96, density: 0.58, symmetry: 0.76, novel: 45.2 },
  { latents: 16, exactIn: 99.85, density: 0.59, symmetry: 0.76, novel: 45.8 },
  { latents: 32, exactIn: 99.95, density: 0.59, symmetry: 0.75, novel: 48.3 },
] as const;
