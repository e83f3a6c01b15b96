name: Sync

on:
  schedule:
    - cron: "17 5 * * *"
  workflow_dispatch:
    inputs:
      url:
        description: Only this source, instead of the list in cards/sources.json
      sets:
        description: Only these sets, instead of the variable SYNC_SETS
      languages:
        description: Only these languages, instead of the variable SYNC_LANGUAGES

permissions: {}

concurrency:
  group: sync
  cancel-in-progress: false

jobs:
  sync:
    name: Import and open a pull request
    if: github.event_name != 'schedule' || vars.SYNC_SCHEDULE == 'true'
    runs-on: ubuntu-latest
    # A first run imports, checks, commits and pushes about 150,000 files.
    timeout-minutes: 120
    permissions:
      contents: write
      pull-requests: write
    env:
      BASE: ${{ github.event.repository.default_branch || github.ref_name }}
      BRANCH: sync/upstream
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Start the branch, or go on with that of the open pull request
        # Someone may have settled conflicts there, so it is never overwritten while it is open. It gets a folder of its
        # own, so that the tools are those of this workflow even where the branch is behind.
        run: |
          # So many new files would start a garbage collection in the background, beside the push.
          git config gc.auto 0
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          open="$(gh pr list --head "$BRANCH" --base "$BASE" --json number,isCrossRepository --jq 'map(select(.isCrossRepository | not))[0].number // ""')"
          echo "OPEN=$open" >> "$GITHUB_ENV"
          if [ -z "$open" ]; then
            git worktree add --no-track -B "$BRANCH" "$RUNNER_TEMP/branch" "origin/$BASE"
            exit 0
          fi
          git worktree add --no-track -B "$BRANCH" "$RUNNER_TEMP/branch" "origin/$BRANCH"
          cd "$RUNNER_TEMP/branch"
          if ! git diff --quiet "HEAD...origin/$BASE" -- .github/workflows; then
            echo "::notice::$BASE has a changed workflow file, which this token may not push, so it was not merged into pull request $open."
          elif ! git merge --no-edit "origin/$BASE"; then
            echo "::error::Pull request $open conflicts with $BASE. Resolve that, or close it to start afresh."
            exit 1
          fi
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --omit=dev --ignore-scripts
      - name: Import
        # Without a URL it reads cards/sources.json. Conflicts and a source that is down end with status 1 too. Only an
        # import that wrote nothing prints no report.
        run: |
          if [ -z "$URL" ] && [ ! -f "$RUNNER_TEMP/branch/cards/sources.json" ]; then
            echo "::error::$BRANCH has no cards/sources.json. Add one, or give a URL."
            exit 1
          fi
          node tools/cardstock.js --root "$RUNNER_TEMP/branch" import --format json ${SETS:+"--only=$SETS"} ${LANGUAGES:+"--lang=$LANGUAGES"} ${URL:+-- "$URL"} \
            > "$RUNNER_TEMP/import.json" || {
            [ -s "$RUNNER_TEMP/import.json" ] || exit 1
            echo "::warning::Some cards are in conflict with upstream, or a source failed. See the summary."
          }
        env:
          URL: ${{ inputs.url }}
          SETS: ${{ inputs.sets || vars.SYNC_SETS }}
          LANGUAGES: ${{ inputs.languages || vars.SYNC_LANGUAGES }}
      - name: Review
        run: |
          node tools/cardstock.js --root "$RUNNER_TEMP/branch" review "origin/$BASE" --import-report "$RUNNER_TEMP/import.json" > "$RUNNER_TEMP/review.md"
          cat "$RUNNER_TEMP/review.md" >> "$GITHUB_STEP_SUMMARY"
      - name: Open or update the pull request
        run: |
          cd "$RUNNER_TEMP/branch"
          git add --all cards
          if ! git diff --cached --quiet; then
            git commit --quiet --message "Import from upstream"
          elif [ -z "$OPEN" ]; then
            echo "Upstream has nothing new."
            exit 0
          fi
          gh auth setup-git
          if [ -z "$OPEN" ]; then
            # To move the branch of an old pull request forward could bring it a changed workflow file.
            if git show-ref --quiet "refs/remotes/origin/$BRANCH"; then git push --delete origin "$BRANCH"; fi
            git push origin "$BRANCH"
            gh pr create --head "$BRANCH" --base "$BASE" --title "Import from upstream" --body-file "$RUNNER_TEMP/review.md"
          else
            git push origin "$BRANCH"
            gh pr edit "$OPEN" --body-file "$RUNNER_TEMP/review.md"
          fi
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Fail if a source did
        run: node -e 'process.exitCode = Math.min(require(process.argv[1]).failed.length, 1)' "$RUNNER_TEMP/import.json"
