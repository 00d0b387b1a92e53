import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { beforeAll, expect, it } from 'vitest'
import { aliases } from '../../../../entries.ts'

let report: { growth: number; outcomes: Record<string, string> }

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'memory-'))
  try {
    await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias: aliases },
      build: {
        ssr: fileURLToPath(new URL('memory-cases.ts', import.meta.url)),
        target: 'node20',
        outDir,
        rollupOptions: { output: { entryFileNames: 'cases.mjs' } },
      },
    })
    const flags = ['--max-old-space-size=128', '--expose-gc']
    report = JSON.parse(
      execFileSync(process.execPath, [...flags, join(outDir, 'cases.mjs')], {
        encoding: 'utf8',
        stdio: 'pipe',
      }),
    )
  } finally {
    rmSync(outDir, { recursive: true })
  }
}, 120_000)

it('refuses whatever is over a limit within a heap of 128 MB', () => {
  expect(Object.entries(report.outcomes).filter(([, code]) => code !== 'limit')).toEqual([
    ['many parts, escaped boundary', 'bad-request'],
    ['many ids', 'accepted'],
    ['many ids in JSON', 'accepted'],
  ])
})

it('keeps nothing of 50,000 distinct names, which come to 5 MB', () => {
  expect(report.growth).toBeLessThan(1_000_000)
})
