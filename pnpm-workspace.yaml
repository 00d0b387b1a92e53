packages:
  - bench
  - packages/*
  - playground
  - test
  - test/migrating
  - test/versions

# `npm start` and `npm test` install by themselves on a fresh clone.
verifyDepsBeforeRun: install

# An install from git fetches every devDependency of the root, so the root lists only what the build needs.
# The other tools are declared in test/package.json and hoisted, for the root's config files and every test.
publicHoistPattern:
  - '@arethetypeswrong/cli'
  - '@eslint/js'
  - '@internationalized/date'
  - '@primeuix/themes'
  - '@selectize/selectize'
  - '@sveltejs/vite-plugin-svelte'
  - '@testing-library/svelte'
  - '@types/jsdom'
  - '@types/node'
  - '@vitejs/plugin-vue'
  - '@vitest/browser*'
  - '@vue/test-utils'
  - arktype
  - autonumeric
  - bits-ui
  - chosen-js
  - element-plus
  - eslint
  - eslint-plugin-*
  - fast-check
  - jquery
  - jsdom
  - prettier
  - prettier-plugin-svelte
  - primevue
  - publint
  - react
  - react-dom
  - reka-ui
  - svelte-check
  - tom-select
  - typescript-eslint
  - valibot
  - vite
  - vitest
  - vue-tsc
  - vuetify
  - zod

# esbuild finds its binary without its install script.
ignoredBuiltDependencies:
  - esbuild

# The benchmarks run Superforms with Valibot alone, and with stand-ins for SvelteKit.
overrides:
  'sveltekit-superforms>@exodus/schemasafe': '-'
  'sveltekit-superforms>@standard-schema/spec': '-'
  'sveltekit-superforms>@sveltejs/kit': '-'
  'sveltekit-superforms>@typeschema/class-validator': '-'
  'sveltekit-superforms>@vinejs/vine': '-'
  'sveltekit-superforms>arktype': '-'
  'sveltekit-superforms>class-validator': '-'
  'sveltekit-superforms>effect': '-'
  'sveltekit-superforms>joi': '-'
  'sveltekit-superforms>json-schema-to-ts': '-'
  'sveltekit-superforms>superstruct': '-'
  'sveltekit-superforms>typebox': '-'
  'sveltekit-superforms>yup': '-'
  'sveltekit-superforms>zod': '-'
  'sveltekit-superforms>zod-v3-to-json-schema': '-'
  # Without these, the tools' peers would be the newest in test/versions, and not the root's.
  svelte: $svelte
  vue: $vue
  '@vue/test-utils>@vue/compiler-dom': $vue
  '@vue/server-renderer@3.5.0>vue': 3.5.0
