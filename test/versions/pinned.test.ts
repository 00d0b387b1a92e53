import svelte from 'svelte/package.json'
import { expect, it } from 'vitest'
import { version } from 'vue'
import manifest from '../../package.json'
import versions from './package.json'
import { pinned } from './pinned'

it('runs on the pinned versions', () => {
  expect({ vue: version, svelte: svelte.version }).toEqual(pinned)
})

it.each(['vue', 'svelte'] as const)('pins the oldest %s that the package claims', (name) => {
  expect(versions.devDependencies[`${name}-oldest`]).toBe(
    `npm:${name}@${manifest.peerDependencies[name].slice(1)}`,
  )
})
