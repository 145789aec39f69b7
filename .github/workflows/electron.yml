# This workflow has not been run yet. It tries the two commands on each system, tests Electron itself, and builds the
# installers.
name: Electron

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # A fresh clone on the oldest Node that we claim, with the npm 10 that comes with it.
  two-commands:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, display: xvfb-run --auto-servernum }
          - { os: windows-latest }
          - { os: macos-latest }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20.19.0
      # Ubuntu's AppArmor blocks Electron's sandbox.
      - run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
        if: runner.os == 'Linux'
      - name: npm start
        run: ${{ matrix.display }} node .github/check-start.js
      - run: ${{ matrix.display }} npm test
        if: ${{ !cancelled() }}

  check-install:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20.19.0
      - run: npm ci
      - run: npm run pretest
      - run: npm run check-install

  electron:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, display: xvfb-run --auto-servernum, targets: --linux }
          - { os: windows-latest, targets: --win }
          - { os: macos-latest, targets: --mac --arm64 --x64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx install-electron
      - run: npm run pretest
      # Naming the project makes a missing binary an error rather than a skip.
      - run: ${{ matrix.display }} npx playwright test --project=electron
      - run: npm run package -- ${{ matrix.targets }}
        if: ${{ !cancelled() }}
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: installers-${{ matrix.os }}
          path: release/specialist-post-*
          if-no-files-found: error
