import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { layoutOf } from '../../src/shared/level/segments.ts';
import { formatProject, parseProject } from '../../src/shared/project/project-file.ts';
import { openPage } from './chromium.ts';
import { startStudio } from './studio-process.ts';

/** The size of a tile when 14 rows fit a window of 1280 x 720. */
const TILE_PIXELS = 32;

/** The studio in a browser, worked as a user would. */
export class StudioPage {
  /** `files` are written into its folder first: documents as projects, and anything else as it is. */
  static async start(browser, home, { files = {}, open = Object.keys(files)[0], ...pageOptions } = {}) {
    mkdirSync(join(home, 'work'), { recursive: true });
    for (const [name, content] of Object.entries(files)) {
      writeFileSync(join(home, 'work', name), content.kind ? formatProject(content) : content);
    }
    const studio = await startStudio(home, open);
    return Object.assign(new StudioPage(), { studio }, await openPage(browser, studio.address, pageOptions));
  }

  async close() {
    await this.page.context().close();
    await this.studio.stop();
  }

  path = (name) => join(this.studio.folder, name);
  button = (name) => this.page.getByRole('button', { name, exact: true });
  status = (name) => this.page.getByRole('status', { name, exact: true });
  segment = (number) => this.page.getByRole('button', { name: new RegExp(`^Segment ${number}\\b`) });
  sees = (text) => this.page.getByText(text).first().waitFor();

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Runs a command from the palette. */
  async run(label) {
    await this.press('Control+k');
    await this.page.getByRole('combobox').fill(label);
    await this.page.getByRole('option', { selected: true }).filter({ hasText: label }).waitFor();
    await this.press('Enter');
  }

  /** Waits for a document of this name, if one is given, and then until nothing is being worked out. */
  async settled(name) {
    if (name) await this.page.getByRole('heading', { name, level: 1 }).waitFor();
    await this.page.waitForFunction(
      () => document.querySelector('[aria-label=Verdict]') && !document.querySelector('progress, [aria-busy=true]'),
    );
  }

  /** Answers the file dialog. */
  async name(file) {
    const dialog = this.page.getByRole('dialog');
    await dialog.getByLabel('Name').fill(file);
    await dialog.locator('[type=submit]').click();
  }

  async drop(name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], fileName));
        return transfer;
      },
      [name, Buffer.from(bytes).toString('base64')],
    );
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  /** The cell in the middle of the canvas, as the status bar tells it, with that point of the page. */
  async middle() {
    const box = await this.page.getByRole('application').boundingBox();
    const point = { x: box.x + box.width / 2 + 5, y: box.y + box.height / 2 + 5 };
    await this.page.mouse.move(0, 0);
    await this.page.mouse.move(point.x, point.y);
    const text = await this.page.locator('.cursor-place:not(:empty)').textContent();
    const [column, row] = text.match(/\d+/g).slice(-2).map(Number);
    return { row, column, ...point };
  }

  /** Drags through cells, each given as `[row, column]`; one cell is a click. */
  async drag(cells, options) {
    const middle = await this.middle();
    for (const [index, [row, column]] of cells.entries()) {
      const [across, down] = [column - middle.column, row - middle.row];
      await this.page.mouse.move(middle.x + across * TILE_PIXELS, middle.y + down * TILE_PIXELS);
      if (index === 0) await this.page.mouse.down(options);
    }
    await this.page.mouse.up(options);
  }

  read(name) {
    const document = parseProject(readFileSync(this.path(name)), name);
    return document.segments ? { ...document, rows: layoutOf(document.segments).rows } : document;
  }

  /** Saves, under `name` if the project is new, and gives what the file then holds. */
  async saved(name) {
    const isNew = !existsSync(this.path(name));
    await this.press('Control+s');
    if (isNew) await this.name(name);
    await this.status('Saving').getByText('Saved', { exact: true }).waitFor();
    return this.read(name);
  }
}
