import { render as renderComponent } from '@testing-library/svelte'
import { named, settle } from '../../core/test/store/user'

/** Mounts a component until the test ends, and waits until it has come to rest. */
export async function render(component: any, props = {}) {
  const { container, component: exports, rerender, unmount } = renderComponent(component, { props })
  await settle()
  return {
    page: container,
    exports: exports as any,
    api: (exports as any).api,
    rerender,
    unmount,
    control: <E extends Element = HTMLInputElement>(name: string) => named<E>(container, name),
  }
}
