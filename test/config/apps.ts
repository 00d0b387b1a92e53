import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// Drives the production builds of the two apps, which the global set-up installs and builds.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/apps/*.test.ts'],
    globalSetup: 'test/apps/build.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
