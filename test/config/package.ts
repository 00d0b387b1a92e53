import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const minutes = 60_000

// No aliases here: these tests see the package only as npm installs it.
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    unstubEnvs: true,
    include: ['test/package/*.test.ts'],
    testTimeout: 2 * minutes,
    hookTimeout: 5 * minutes,
  },
})
