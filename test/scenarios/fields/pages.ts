import SvelteControls from './Controls.svelte'
import VueControls from './Controls.vue'
import SvelteNested from './Nested.svelte'
import VueNested from './Nested.vue'

const initial = { name: 'Ada', terms: true, age: 36, bio: 'Hi', role: 'editor', tags: ['a-b'], size: 2 }

/** What the server renders and the browser hydrates. */
export const pages: Record<'controls' | 'nested', { vue: any; svelte: any; props: Record<string, unknown> }> =
  {
    controls: { vue: VueControls, svelte: SvelteControls, props: { options: { initial } } },
    nested: { vue: VueNested, svelte: SvelteNested, props: { depth: 1 } },
  }
