import { render } from 'svelte/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { pages } from './pages'

export default async function renderPage(framework: string, page: keyof typeof pages) {
  const { vue, svelte, props } = pages[page]
  return framework === 'Vue' ? renderToString(createSSRApp(vue, props)) : render(svelte, { props }).body
}
