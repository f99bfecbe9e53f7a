/** After a longer hitch the game goes on from where it was, rather than rush through what nobody saw. */
const LONGEST_FRAME_SECONDS = 0.25;

export interface Loop {
  readonly tickSeconds: number;
  /** The time in seconds, for a game that must keep to a song. It is the display's own unless given. */
  clock?(): number;
  tick(): void;
  /** `between` runs from 0, at the tick before the latest, to 1 at the latest. */
  draw(between: number): void;
}

/** Ticks at a fixed rate and draws at the display's, whatever that is. Returns its clean-up. */
export function startLoop(loop: Loop): () => void {
  let last: number | undefined;
  let owed = 0;
  let frame = requestAnimationFrame(function onFrame(milliseconds) {
    frame = requestAnimationFrame(onFrame);
    const now = loop.clock?.() ?? milliseconds / 1000;
    const passed = Math.max(0, now - (last ?? now));
    last = now;
    owed += loop.clock ? passed : Math.min(passed, LONGEST_FRAME_SECONDS);
    for (; owed >= loop.tickSeconds; owed -= loop.tickSeconds) loop.tick();
    loop.draw(owed / loop.tickSeconds);
  });
  return () => cancelAnimationFrame(frame);
}
