# This workflow has not been run yet. It is the place where Electron itself is tested and the installers are built.
name: Electron

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  electron:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, display: xvfb-run --auto-servernum, targets: --linux AppImage deb }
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
