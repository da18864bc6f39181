import { defineConfig } from 'vitest/config'

// Run by `npm run test:e2e`, which provides the runtime, the build and a display.
export default defineConfig({
  test: {
    include: ['test/e2e/**/*.test.ts'],
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
