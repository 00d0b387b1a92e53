import { render } from 'svelte/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import SvelteProfile from './Profile.svelte'
import VueProfile from './Profile.vue'

export default async function renderProfile(framework: string, props: any) {
  return framework === 'Vue'
    ? renderToString(createSSRApp(VueProfile, props))
    : render(SvelteProfile, { props }).body
}
