import { fileURLToPath } from 'node:url'
import { createServer, type ViteDevServer } from 'vite'
import type { BrowserCommand } from 'vitest/node'

let server: Promise<ViteDevServer> | undefined

/** Calls a module's default export in Node, with its components compiled for the server. */
export const runOnServer: BrowserCommand<[string, ...unknown[]]> = async ({ project }, file, ...args) => {
  if (!server) {
    // Not the tests' own Vite, which resolves Vue and Svelte to their browser builds.
    server = createServer({
      root: project.config.root,
      configFile: fileURLToPath(new URL('../../vite.config.ts', import.meta.url)),
      cacheDir: 'node_modules/.vite/server',
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null },
    })
    project.vitest.onClose(async () => (await server)?.close())
  }
  const module = await (await server).ssrLoadModule(file)
  return (module.default as (...args: unknown[]) => unknown)(...args)
}
