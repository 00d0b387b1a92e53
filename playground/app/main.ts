import { readForm, writeForm } from 'form-payload-kit'
import { byId, create } from './dom.ts'
import { showExample } from './example.ts'
import type { Framework } from './frameworks.ts'
import { pages, type Page } from './pages.ts'
import { startScratch } from './scratch.ts'

const links = pages.map(({ title }) => create('a', {}, title))
let shown: AbortController | undefined

/** The address is `#order/svelte`. */
function route(): [Page, Framework] {
  const [id, framework] = location.hash.slice(1).split('/')
  return [pages.find((page) => page.id === id) ?? pages[0]!, framework === 'svelte' ? framework : 'vue']
}

function show(): void {
  const [page, framework] = route()
  links.forEach((link, index) => {
    link.href = `#${pages[index]!.id}/${framework}`
    link.ariaCurrent = pages[index] === page ? 'page' : null
  })
  document.title = `${page.title} · form-payload-kit`
  byId('title').textContent = page.title
  byId('about').textContent = page.about
  byId('example').hidden = byId('frameworks').hidden = !page.file
  byId('scratch').hidden = !!page.file
  writeForm(byId('frameworks'), { framework }, { events: false })
  shown?.abort()
  shown = new AbortController()
  if (page.file) void showExample(page.file, framework, shown.signal)
}

byId('pages').append(...links.map((link) => create('li', {}, link)))
byId('frameworks').addEventListener('change', () => {
  location.hash = `${route()[0].id}/${readForm<{ framework: Framework }>(byId('frameworks')).framework}`
})
addEventListener('hashchange', show)
startScratch()
show()
