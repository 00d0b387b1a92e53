import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { argv } from 'node:process'
import { fileURLToPath, URL } from 'node:url'

const samples = new URL('samples/', import.meta.url)

/** Writes the manual's code samples to files, for the tests to run and the type checkers to check. */
export default function extract() {
  rmSync(samples, { recursive: true, force: true })
  mkdirSync(samples)
  for (const page of ['README.md', 'docs/vue.md', 'docs/svelte.md', 'docs/components.md', 'docs/api.md']) {
    const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8')
    const blocks = [...text.matchAll(/^```(vue|svelte|ts)\r?\n(.*?)^```/gms)]
    blocks.forEach(([, language, code], index) => {
      writeFileSync(new URL(`${basename(page, '.md')}-${index + 1}.${language}`, samples), code)
    })
  }
  // The framework pages import the field component under this name.
  copyFileSync(new URL('components-1.vue', samples), new URL('TextField.vue', samples))
  copyFileSync(new URL('components-2.svelte', samples), new URL('TextField.svelte', samples))
}

// Vitest calls it as a global set-up, and `npm run typecheck` runs this file.
if (argv[1] === fileURLToPath(import.meta.url)) extract()
