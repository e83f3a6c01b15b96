# This runs a fork's own tools, so it can only read. comment.yml posts what it writes.
name: Review

# There is no paths filter: one would see only the first 300 files of a pull request.
on: pull_request

permissions:
  contents: read

concurrency:
  group: review-${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
    name: Review the cards
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          # The pull request as it would be merged. Its first parent is the branch that it is for.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          cache: npm
      - run: npm ci --omit=dev --ignore-scripts
      - name: Write the review
        run: |
          node tools/cardstock.js review HEAD^1 > "$RUNNER_TEMP/review.md"
          cat "$RUNNER_TEMP/review.md" >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        with:
          name: review
          path: ${{ runner.temp }}/review.md
          if-no-files-found: error
          overwrite: true
          retention-days: 7
      # Last, because it fails on an error, and that is when the review is needed most.
      - name: Annotate the findings
        run: node tools/cardstock.js validate --since HEAD^1 --format github
