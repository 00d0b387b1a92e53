import { expect, it } from 'vitest'
import { createVaporApp, vaporInteropPlugin } from 'vue'
import { findAll, mountPage } from '../../packages/core/test/mount'
import VaporOwner from './components/VaporOwner.vue'
it('finds the form of a Vapor component, in it and below it', () => {
  const page = mountPage('')
  createVaporApp(VaporOwner).use(vaporInteropPlugin).mount(page)
  expect(findAll(page, 'input').map((i) => i.value + ' ' + i.id)).toEqual(['A v-0-a', 'B v-0-b', 'C v-0-c'])
})
