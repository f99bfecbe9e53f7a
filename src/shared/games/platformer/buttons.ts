/** The buttons held during one tick, as a sum of the bits below. */
export type Buttons = number;

export const LEFT = 1;
export const RIGHT = 2;
export const DUCK = 4;
/** Runs, and shoots. */
export const RUN = 8;
export const JUMP = 16;

const LETTERS = [...'LRDSJ'];
const TEXTS = Array.from({ length: 32 }, (_, buttons) => LETTERS.filter((_, bit) => buttons & (1 << bit)).join(''));

/** Reads any of `L R D S J` in any order. */
export function parseButtons(text: string): Buttons {
  return LETTERS.reduce((buttons, letter, bit) => (text.includes(letter) ? buttons | (1 << bit) : buttons), 0);
}

export function formatButtons(buttons: Buttons): string {
  return TEXTS[buttons];
}
