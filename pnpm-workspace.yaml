packages:
  - packages/*
  - apps/*
  - docs
  - tooling

# The root .npmrc silences npm's banner; pnpm's own errors must still show.
loglevel: info
onlyBuiltDependencies:
  - esbuild
# The tools live in `tooling`, so that `npm start` need not install them.
publicHoistPattern:
  - vitest
  - fast-check
  - "@biomejs/biome"
