import { fileURLToPath } from 'node:url'
import type { ViteUserConfig } from 'vitest/config'
import type { BrowserConfigOptions } from 'vitest/node'
import { aliases } from '../../entries.ts'
import base from '../../vite.config.ts'

/** What the runs in every engine have in common. */
export function inBrowser(engine: string, browser: BrowserConfigOptions): ViteUserConfig {
  return {
    ...base,
    root: fileURLToPath(new URL('../..', import.meta.url)),
    // Not shared, so that `npm test` can run at the same time without discarding what is bundled here.
    cacheDir: `node_modules/.vite/${engine}`,
    resolve: {
      // The build of Vue that compiles a `template` option, which is also what jsdom tests get.
      alias: [...aliases, { find: /^vue$/, replacement: 'vue/dist/vue.esm-browser.js' }],
    },
    // A dependency that Vite discovers late reloads the page in the middle of a test.
    optimizeDeps: {
      include: [
        '@internationalized/date',
        '@primeuix/themes/aura',
        '@selectize/selectize',
        '@testing-library/svelte',
        '@vue/test-utils',
        'arktype',
        'autonumeric',
        'bits-ui',
        'chosen-js',
        'element-plus',
        'fast-check',
        'jquery',
        'primevue',
        'primevue/config',
        'react',
        'react-dom',
        'react-dom/client',
        'reka-ui',
        'reka-ui/namespaced',
        'tom-select',
        'valibot',
        'vue',
        'vue/server-renderer',
        'vuetify',
        'vuetify/components',
        'vuetify/labs/VDateInput',
        'zod',
      ],
      noDiscovery: true,
    },
    test: {
      setupFiles: 'test/config/browser-setup.ts',
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        api: { host: '127.0.0.1' },
        ...browser,
      },
    },
  }
}
