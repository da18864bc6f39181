// Builds the command line and the library into dist/, with everything bundled but SQLite's addon. Each mode is one pass.
// The program is CommonJS, which its starter loads once Node's compile cache is on. What it imports lazily is in other files.
import { chmodSync } from 'node:fs'
import { defineConfig, type Plugin } from 'vite'
import { notices } from './scripts/notices.ts'

const PASSES: Record<string, { input: Record<string, string>; isCommonJs?: boolean }> = {
  starter: { input: { greyline: 'cli/start.ts' } },
  main: { input: { main: 'cli/main.ts' }, isCommonJs: true },
  worker: { input: { 'engine-worker': 'core/runtime/engine-worker.ts' } },
  library: { input: { index: 'core/index.ts' } },
}

/** npx makes the starter executable only the first time, so a rebuilt one would be refused. */
const EXECUTABLE: Plugin = { name: 'executable', writeBundle: () => chmodSync('dist/greyline.js', 0o755) }

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  publicDir: false,
  plugins: [notices(mode, 'dist'), mode === 'starter' && EXECUTABLE],
  ssr: { noExternal: true, external: ['better-sqlite3'] },
  build: {
    ssr: true,
    outDir: 'dist',
    emptyOutDir: mode === 'starter',
    target: 'node20',
    minify: false,
    rolldownOptions: {
      input: PASSES[mode].input,
      // Otherwise the library would also export, under single letters, what its chunks share.
      preserveEntrySignatures: 'strict',
      output: {
        // There is less to scan at each start, and ASCII needs no decoding. Names are kept for stack traces.
        ...(mode !== 'library' && { minify: { compress: true, mangle: true, codegen: { asciiOnly: true } } }),
        keepNames: true,
        // The engine looks for its worker beside its own chunk.
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'greyline' ? '#!/usr/bin/env node' : ''),
        ...(mode === 'worker' && { codeSplitting: false }),
        ...(PASSES[mode].isCommonJs && {
          format: 'cjs',
          entryFileNames: '[name].cjs',
          chunkFileNames: 'main-[name].cjs',
          codeSplitting: { groups: [{ name: 'program', tags: ['$initial'] }] },
          dynamicImportInCjs: false,
        }),
      },
    },
  },
}))
