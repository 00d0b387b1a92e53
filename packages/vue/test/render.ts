import { mount } from '@vue/test-utils'
import { vFormPayload, vFormValue } from 'form-payload-kit/vue'
import { expect, onTestFinished } from 'vitest'
import type { Component } from 'vue'
import { mountPage } from '../../core/test/mount'
import { named } from '../../core/test/store/user'
import StarRating from './components/StarRating.vue'

/** Mounts a component until the test ends. The test fails if Vue warns. */
export function render(component: Component, global = {}) {
  const page = mountPage('')
  const warnings: string[] = []
  const config = { warnHandler: (warning: string) => warnings.push(warning) }
  const wrapper = mount(component, { attachTo: page, global: { config, ...global } })
  let mounted = true

  function unmount() {
    if (mounted) wrapper.unmount()
    mounted = false
  }

  onTestFinished(() => {
    unmount()
    expect(warnings).toEqual([])
  })
  return {
    page,
    unmount,
    api: (wrapper.vm.$.exposed as any)?.api,
    control: <E extends Element = HTMLInputElement>(name: string) => named<E>(page, name),
  }
}

/** Mounts a template that has the directives in scope. What `setup` returns comes back as `api`. */
export function renderTemplate<Api extends object>(template: string, setup: () => Api, components = {}) {
  let api!: Api
  const rendered = render({
    template,
    components: { StarRating, ...components },
    directives: { formPayload: vFormPayload, formValue: vFormValue },
    setup: () => (api = setup()),
  })
  return { ...rendered, api }
}
