import { reportFailure } from '../../../shell/notices.ts';

/**
 * The time in a song as the player hears it, which never runs backwards. Before the song starts and after it ends, it
 * goes by the display.
 */
export class SongClock {
  private readonly audio: HTMLAudioElement;
  /** In the song as it is sent to the speakers. */
  private seconds: number;
  private lastReading: number | undefined;
  private isPaused = false;
  private isSilent = false;

  /** Its first reading is exactly `origin`, which may be negative. */
  constructor(
    address: string,
    origin: number,
    private readonly latencySeconds: number,
  ) {
    this.audio = new Audio(address);
    this.seconds = origin + latencySeconds;
    this.audio.currentTime = Math.max(0, this.seconds);
  }

  read(): number {
    const { audio, lastReading } = this;
    this.lastReading = performance.now() / 1000;
    if (lastReading === undefined || this.isPaused) return this.seconds - this.latencySeconds;
    if (this.seconds < 0) this.seconds = Math.min(0, this.seconds + this.lastReading - lastReading);
    else if (audio.ended || this.isSilent) this.seconds += this.lastReading - lastReading;
    else if (audio.paused) this.play();
    else this.seconds = Math.max(this.seconds, audio.currentTime);
    return this.seconds - this.latencySeconds;
  }

  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused;
    if (isPaused) this.audio.pause();
  }

  stop(): void {
    this.setPaused(true);
    this.audio.removeAttribute('src');
    this.audio.load();
  }

  private play(): void {
    this.audio.play().catch((error: Error) => {
      if (error.name === 'AbortError' || this.isSilent) return;
      this.isSilent = true;
      reportFailure('The song cannot play', error);
    });
  }
}
