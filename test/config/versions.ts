import { svelteTesting } from '@testing-library/svelte/vite'
import vue from '@vitejs/plugin-vue'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { Plugin } from 'vite'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { aliases } from '../../entries.ts'
import manifest from '../versions/package.json' with { type: 'json' }
import { otherRuntimes } from './suites.ts'

type Age = 'oldest' | 'newest'

const root = fileURLToPath(new URL('../..', import.meta.url))
const home = fileURLToPath(new URL('../versions/package.json', import.meta.url))
const require = createRequire(home)

/** Resolves `svelte` to its aliased package, and compiles with that. The official plugin needs 5.46. */
function svelte(age: Age): Plugin {
  const { compile, compileModule } = require(`svelte-${age}/compiler`)
  return {
    name: 'svelte-by-age',
    enforce: 'pre',
    resolveId(id) {
      if (/^svelte(\/|$)/.test(id)) return this.resolve(id.replace('svelte', `svelte-${age}`), home)
    },
    transform(code, filename) {
      const generate = this.environment.name === 'client' ? 'client' : 'server'
      if (filename.endsWith('.svelte')) return compile(code, { filename, generate, dev: true }).js
      if (filename.endsWith('.svelte.js')) return compileModule(code, { filename, generate, dev: true }).js
    },
  }
}

/** Compiles the README's sample as a Vapor component. */
const vaporSample: Plugin = {
  name: 'vapor-sample',
  enforce: 'pre',
  transform: (code, id) => (id.endsWith('/README-1.vue') ? code.replace('<script setup', '$& vapor') : null),
}

/** Vue's packages as the aliased one finds them. Its build for Node has no Vapor. */
function vueAliases(age: Age, build: string) {
  const own = createRequire(require.resolve(`vue-${age}`))
  return [
    { find: /^vue$/, replacement: own.resolve(`./${build}`) },
    { find: /^(vue|@vue)\/server-renderer$/, replacement: own.resolve('@vue/server-renderer') },
    { find: '@vue/compiler-dom', replacement: own.resolve('@vue/compiler-dom') },
    {
      find: /^@vue\/test-utils$/,
      replacement: `${root}node_modules/@vue/test-utils/dist/vue-test-utils.esm-bundler.mjs`,
    },
  ]
}

function project(age: Age, runtime: 'jsdom' | 'node' | 'vapor'): TestProjectInlineConfiguration {
  const suffix = runtime === 'jsdom' ? 'test.ts' : `${runtime}.test.ts`
  const build = runtime === 'vapor' ? 'dist/vue.runtime-with-vapor.esm-browser.js' : 'index.mjs'
  const pinned = (name: 'vue' | 'svelte') => manifest.devDependencies[`${name}-${age}`].split('@')[1]
  return {
    root,
    plugins: [
      vue({ compiler: require(`vue-${age}/compiler-sfc`) }),
      svelte(age),
      runtime === 'vapor' && vaporSample,
      runtime === 'jsdom' && svelteTesting({ autoCleanup: false }),
    ],
    resolve: { alias: [...aliases, ...vueAliases(age, build)] },
    test: {
      name: `${age}-${runtime}`,
      globals: true,
      // Starting jsdom for each file would take most of the time.
      isolate: false,
      // Testing Library is then imported once, and would clean up after the first file only.
      setupFiles: runtime === 'jsdom' ? ['@testing-library/svelte/vitest'] : [],
      environment: runtime === 'node' ? 'node' : 'jsdom',
      include: [`packages/{vue,svelte}/test/**/*.${suffix}`, `test/versions/**/*.${suffix}`],
      exclude: [
        ...otherRuntimes(runtime === 'node' ? 'node' : 'jsdom').filter((glob) => glob !== 'test/versions/**'),
        ...(runtime === 'vapor' ? [] : ['**/*.vapor.test.ts']),
      ],
      server: { deps: { inline: [/svelte/, /@vue\/test-utils/] } },
      env: { TEST_VUE: pinned('vue'), TEST_SVELTE: pinned('svelte') },
    },
  }
}

// The binding tests on the versions in test/versions/package.json.
export default defineConfig({
  root,
  test: {
    maxWorkers: '100%',
    projects: [
      project('oldest', 'jsdom'),
      project('oldest', 'node'),
      project('newest', 'jsdom'),
      project('newest', 'node'),
      project('newest', 'vapor'),
    ],
  },
})
