import { join } from 'node:path'
import { checkout, run, tool } from '../package/project.ts'

/** Builds the package, then installs it in each app, builds that and checks its types. */
export default async function build(): Promise<void> {
  await run(checkout, tool('tsdown'))
  await Promise.all(
    ['sveltekit', 'nuxt'].map(async (app) => {
      const folder = join(checkout, 'playground', app)
      // Each install takes a fresh copy of the package.
      await run(folder, 'npx', '-y', 'pnpm@10.34.9', 'install', '--frozen-lockfile')
      await run(folder, 'npm', 'run', 'build')
      await run(folder, 'npm', 'run', 'check')
    }),
  )
}
