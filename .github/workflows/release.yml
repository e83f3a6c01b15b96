name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

env:
  TAG: ${{ github.ref_name }}

jobs:
  build:
    name: Build twice and compare
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          # The previous release is found among the tags of the whole history. Its cards are read from git's objects,
          # which a blob filter would leave to be fetched one at a time.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          # Other workflows can write to a cache, so a release uses none.
          package-manager-cache: false
      - run: npm ci --omit=dev --ignore-scripts
      - name: Validate and bundle
        run: node tools/cardstock.js bundle --tag "$TAG" --since previous --out dist
      - name: Build again from git's objects, in another time zone and locale
        run: node tools/cardstock.js bundle --ref "$TAG" --since previous --out "$RUNNER_TEMP/again"
        env:
          TZ: Pacific/Chatham
          LANG: tr_TR.UTF-8
      - name: Compare
        run: diff --recursive --brief dist "$RUNNER_TEMP/again"
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: bundle
          path: dist
          if-no-files-found: error
          overwrite: true

  attest:
    name: Attest
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      id-token: write
      attestations: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: bundle
          path: dist
      - uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-checksums: dist/SHA256SUMS

  publish:
    name: Publish
    needs: attest
    runs-on: ubuntu-latest
    # At the rate that GitHub allows, 1,000 files take over two hours.
    timeout-minutes: 240
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          # The other tags say whether this release is the latest. A sparse checkout fetches their history with the
          # filter blob:none, so no card is downloaded.
          fetch-depth: 0
          persist-credentials: false
          sparse-checkout: |
            tools
            schema
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --omit=dev --ignore-scripts
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: bundle
          path: dist
      - name: Upload to a draft, and publish it
        run: node tools/cardstock.js publish dist
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

  site:
    name: Build the site
    needs: publish
    if: vars.DEPLOY_SITE == 'true' && !contains(github.ref_name, '-')
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --omit=dev --ignore-scripts
      - name: Build
        run: node tools/cardstock.js site --out site
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: site

  deploy:
    name: Deploy to GitHub Pages
    needs: site
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    concurrency:
      group: pages
      cancel-in-progress: false
    steps:
      # A patch to an old version, or an old run that is started again, must not replace a newer site.
      - name: Find the latest release
        id: latest
        run: |
          latest="$(gh release view --json tagName --jq .tagName)"
          echo "tag=$latest" >> "$GITHUB_OUTPUT"
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
      - id: pages
        if: steps.latest.outputs.tag == github.ref_name
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
