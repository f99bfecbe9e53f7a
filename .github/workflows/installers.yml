name: Installers

on:
  push:
    tags: ["v*"]
  pull_request:
    paths: [electron-builder.yml, package-lock.json, src/main/hosts/electron/**, .github/workflows/installers.yml]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # A Debian package must name a home page.
      - run: npm run installers -- --publish never --config.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      - name: Install the app and start it once
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb ./release/*.deb
          status=0
          xvfb-run --auto-servernum timeout --kill-after 5 30 tilesong > start.log 2>&1 || status=$?
          cat start.log
          grep --quiet "Tilesong is ready" start.log
          # It must still have been running when its time was up.
          [ "$status" = 124 ] || [ "$status" = 137 ]

      - uses: actions/upload-artifact@v4
        with:
          name: tilesong-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe
