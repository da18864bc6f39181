import { defineConfig } from 'vitest/config'

// Run by `npm run test:install`, which provides the runtime, the build and a display.
export default defineConfig({
  test: { include: ['test/install/*.check.ts'], maxWorkers: 2, testTimeout: 600_000, hookTimeout: 600_000 },
})
