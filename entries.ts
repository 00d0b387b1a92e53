import { fileURLToPath } from 'node:url'
import tsconfig from './tsconfig.json' with { type: 'json' }

/**
 * The entry points, for the build and the development aliases. The table is `paths` in tsconfig.json,
 * because TypeScript can read it nowhere else. A new entry is a line there and a line in the `exports` of
 * package.json; the package test fails when the two disagree.
 */
export const entries = Object.entries(tsconfig.compilerOptions.paths).map(([specifier, [source]]) => ({
  specifier,
  name: specifier.split('/')[1] ?? 'index',
  source: fileURLToPath(new URL(source!, import.meta.url)),
}))

/** Points each entry at its source, so that the playground and the tests need no build. */
export const aliases = entries.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}))
