import { chromium } from 'playwright-core';
import { programPath } from './outside-data.ts';

export const chromiumPath =
  process.env.TILESONG_CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].map(programPath).find(Boolean);

export function launchChromium() {
  return chromium.launch({ executablePath: chromiumPath, args: ['--disable-quic', '--disable-gpu'] });
}

/** A page of its own on a studio's address. Its console errors and uncaught exceptions gather in `errors`. */
export async function openPage(browser, address, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack));
  await page.goto(address);
  return { page, errors };
}
