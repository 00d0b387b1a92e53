packages:
  - bench
  - packages/*
  - playground
  - test

# `npm start` and `npm test` install by themselves on a fresh clone.
verifyDepsBeforeRun: install

# An install from git fetches every devDependency of the root, so the root lists only what the build needs.
# The other tools are declared in test/package.json and hoisted, for the root's config files and every test.
publicHoistPattern:
  - '@arethetypeswrong/cli'
  - '@eslint/js'
  - '@sveltejs/vite-plugin-svelte'
  - '@testing-library/svelte'
  - '@types/jsdom'
  - '@types/node'
  - '@vitejs/plugin-vue'
  - '@vitest/browser*'
  - '@vue/test-utils'
  - arktype
  - bits-ui
  - eslint
  - eslint-plugin-*
  - fast-check
  - jsdom
  - prettier
  - prettier-plugin-svelte
  - publint
  - reka-ui
  - svelte-check
  - typescript-eslint
  - valibot
  - vite
  - vitest
  - vue-tsc
  - zod

# esbuild finds its binary without its install script.
ignoredBuiltDependencies:
  - esbuild
