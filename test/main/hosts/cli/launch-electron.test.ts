import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFile, shippedFile } from '../../../../src/main/files/locations.ts';
import { launchElectron } from '../../../../src/main/hosts/cli/launch-electron.ts';
import { describeNeeding } from '../../../support/outside-data.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const PATIENT = { downloadMilliseconds: 60_000, windowMilliseconds: 60_000 };
const WORKS = 'echo "$@" "$ELECTRON_RUN_AS_NODE" > arguments; echo Tilesong is ready';
let packages = 0;

/** A stand-in for the `electron` package, so that nothing is ever downloaded. Its binary is a shell script. */
function standIn({ binary, installer = 'process.exit(1)' }) {
  const folder = scratch(`electron-${packages++}`);
  mkdirSync(join(folder, 'dist'), { recursive: true });
  writeFileSync(join(folder, 'install.js'), installer);
  if (binary) writeFileSync(join(folder, 'dist', 'electron'), `#!/bin/sh\n${binary}\n`, { mode: 0o755 });
  return folder;
}

const launch = (electronFolder, more) =>
  launchElectron({
    folder: scratch(),
    electronFolder,
    env: { DISPLAY: 'none', ELECTRON_RUN_AS_NODE: '1' },
    patience: PATIENT,
    ...more,
  });

describeNeeding('Linux', process.platform === 'linux', 'launching Electron', () => {
  test('starts the app with its file', async () => {
    expect(await launch(standIn({ binary: WORKS }), { file: '/levels/a.txt' })).toBeUndefined();
    expect(readFileSync(scratch('arguments'), 'utf8')).toBe(`${shippedFile()} /levels/a.txt \n`);
  });

  test('installs the binary first, if need be', async () => {
    const installer = `require('fs').writeFileSync(__dirname + '/dist/electron', '#!/bin/sh\\nexit 0', { mode: 0o755 })`;
    expect(await launch(standIn({ installer }))).toBeUndefined();
  });

  test.each([
    ['there is no display', { binary: WORKS }, { env: {} }],
    ['it is not installed', {}, { electronFolder: undefined }],
    ['it could not be downloaded', {}, {}],
    [
      'it is still downloading',
      { installer: 'setTimeout(() => {}, 1000)' },
      { patience: { ...PATIENT, downloadMilliseconds: 10 } },
    ],
    ['libgtk is missing', { binary: 'echo libgtk is missing >&2; exit 127' }, {}],
    [
      'its window did not appear',
      { binary: 'exec /bin/sleep 60' },
      { patience: { ...PATIENT, windowMilliseconds: 10 } },
    ],
  ])('tells that %s', async (obstacle, contents, more) => {
    expect(await launch(standIn(contents), more)).toBe(obstacle);
  });

  test('the command falls back to the browser, with one line of explanation', async () => {
    const env = {
      DISPLAY: 'none',
      ELECTRON_OVERRIDE_DIST_PATH: join(standIn({ binary: 'exit 1' }), 'dist'),
      TILESONG_DATA: scratch('data'),
      // With no programs to be found, no browser starts.
      PATH: scratch('nothing'),
    };
    const studio = spawn(process.execPath, [builtFile('cli.js')], { cwd: scratch(), env });
    try {
      const [[note], [address]] = await Promise.all([once(studio.stderr, 'data'), once(studio.stdout, 'data')]);
      expect(String(note).split('\n')[0]).toBe(
        'Electron cannot start (it ended with 1), so the studio opens in your browser.',
      );
      expect(String(address)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
    } finally {
      studio.kill();
    }
  });
});
