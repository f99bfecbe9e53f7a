/** The colours of all our art, by the letter that stands for each in a drawing. Each ramp runs from dark to light. */
export const PALETTE: Readonly<Record<string, string>> = {
  // Ink to paper
  k: '#1f1730',
  n: '#383058',
  d: '#575387',
  s: '#8b8cb8',
  l: '#c8cce6',
  w: '#fffaf0',
  // Brass
  u: '#8c4a2f',
  a: '#d08434',
  y: '#f8c448',
  c: '#ffeea6',
  // Red
  m: '#8f2a4e',
  r: '#e2465a',
  o: '#ff8a52',
  p: '#ffcdb0',
  // Green
  f: '#1f6e66',
  g: '#38ad78',
  h: '#98e278',
  // Blue
  i: '#2f4c9e',
  b: '#428be0',
  t: '#86e0f0',
  // Violet
  v: '#6e379e',
  x: '#b858d4',
  z: '#f2a8ee',
  // Earth
  '1': '#4a2f4c',
  '2': '#6b4158',
  '3': '#8f5a62',
  '4': '#bb8272',
  '5': '#e3b68e',
};
