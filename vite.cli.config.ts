// Builds the command line and its worker into dist/, with everything bundled but SQLite's addon.
import { defineConfig } from 'vite'

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: {
    ssr: true,
    outDir: 'dist',
    target: 'node20',
    rolldownOptions: {
      input: { greyline: 'cli/main.ts', 'engine-worker': 'core/runtime/engine-worker.ts' },
      output: {
        // The engine looks for its worker beside its own chunk.
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'greyline' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
})
