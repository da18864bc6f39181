// Builds the command line and the library into dist/, with everything bundled but SQLite's addon. Each mode is one pass.
// The program and its worker are single CommonJS files, since their starters compile them through a code cache.
import { defineConfig } from 'vite'

const PASSES: Record<string, { input: Record<string, string>; isCommonJs?: boolean }> = {
  starters: { input: { greyline: 'cli/start.ts', 'engine-worker': 'cli/start-worker.ts' } },
  main: { input: { main: 'cli/main.ts' }, isCommonJs: true },
  worker: { input: { 'engine-worker': 'core/runtime/engine-worker.ts' }, isCommonJs: true },
  library: { input: { index: 'core/index.ts' } },
}

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: {
    ssr: true,
    outDir: 'dist',
    emptyOutDir: mode === 'starters',
    target: 'node20',
    // There is less to scan at each start. Names are kept for stack traces.
    minify: mode !== 'library',
    rolldownOptions: {
      input: PASSES[mode].input,
      output: {
        keepNames: true,
        // The engine looks for its worker beside its own chunk.
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'greyline' ? '#!/usr/bin/env node' : ''),
        ...(PASSES[mode].isCommonJs && {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          codeSplitting: false,
          dynamicImportInCjs: false,
        }),
      },
    },
  },
}))
