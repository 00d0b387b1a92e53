import { svelte } from '@sveltejs/vite-plugin-svelte'
import { svelteTesting } from '@testing-library/svelte/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { aliases } from './entries.ts'
import { files, otherRuntimes, zones } from './test/config/suites.ts'

// Serves the playground and runs the tests that need no browser. The other suites are in test/config.
export default defineConfig({
  plugins: [vue(), svelte({ configFile: false })],
  resolve: { alias: aliases },
  test: {
    // Testing Library cleans up through the globals. Its setup file would add a second to every test file.
    globals: true,
    // The default keeps one core free, which doubles the run on a machine with two.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        plugins: [svelteTesting({ autoCleanup: false })],
        test: {
          name: 'jsdom',
          globalSetup: 'test/docs/extract.js',
          // It ships .svelte files, which Node cannot load.
          server: { deps: { inline: [/bits-ui|runed|svelte-toolbelt/] } },
          environment: 'jsdom',
          include: files('test.ts'),
          exclude: otherRuntimes('jsdom'),
        },
      },
      ...zones.map(({ name, zone }) => ({
        extends: true as const,
        plugins: [svelteTesting({ autoCleanup: false })],
        test: {
          name: `jsdom-${name}`,
          environment: 'jsdom',
          include: files('zones.test.ts'),
          env: { TZ: zone, TEST_ZONE: zone },
        },
      })),
      {
        extends: true,
        test: { name: 'node', include: files('node.test.ts'), exclude: otherRuntimes('node') },
      },
      {
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: files('test-d.ts'),
            tsconfig: 'test/tsconfig.json',
          },
        },
      },
    ],
  },
})
