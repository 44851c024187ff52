# Started by hand. It publishes only when asked to, and only what passes every check.
name: Release

on:
  workflow_dispatch:
    inputs:
      publish:
        description: Publish to npm. Otherwise the tarballs are only kept with the run.
        type: boolean
        default: false

concurrency: release

permissions:
  contents: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
      - name: Turn the changesets into versions and changelogs
        run: |
          npm run release-versions
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          git add --all
          git diff --cached --quiet || git commit -m "Release"
      - run: npm run pnpm -- --filter='./packages/*' --filter=./apps/cli pack --pack-destination="$RUNNER_TEMP/tarballs"
      - uses: actions/upload-artifact@v4
        with:
          name: tarballs
          path: ${{ runner.temp }}/tarballs
      - name: Publish the new versions, and push their tags
        if: inputs.publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          git push
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npm run changeset -- publish
          git push --tags
