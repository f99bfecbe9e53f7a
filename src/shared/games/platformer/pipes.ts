/** The character code at a cell of a grid; anything that is no pipe outside it. */
export type SymbolReader = (column: number, row: number) => number;

const [PIPE, PLANT_PIPE, TOP_LEFT, BODY_LEFT] = [...'tT<['].map((symbol) => symbol.charCodeAt(0));

export function isPlainPipe(symbol: number): boolean {
  return symbol === PIPE || symbol === PLANT_PIPE;
}

/** Which part of a pipe a `t` or `T` is; that depends on its neighbours. */
export function pipePart(read: SymbolReader, width: number, column: number, row: number): 'narrow' | 'left' | 'right' {
  let first = column;
  while (isPlainPipe(read(first - 1, row))) first--;
  if (first === column && column > 0 && column < width - 1 && !isPlainPipe(read(column + 1, row))) return 'narrow';
  const before = read(first - 1, row);
  const halvesBefore = column - first + (before === TOP_LEFT || before === BODY_LEFT ? 1 : 0);
  return halvesBefore % 2 === 0 ? 'left' : 'right';
}
