import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Drives the page that `npm start` serves, from Node.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/playground/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    fileParallelism: false,
    expect: { poll: { timeout: 10_000 } },
  },
})
