packages:
  - bench
  - packages/*
  - playground
  - test
  - test/migrating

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
