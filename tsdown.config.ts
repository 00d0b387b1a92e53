import { defineConfig } from 'tsdown'
import { entries } from './entries.ts'

export default defineConfig({
  entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  // Also leaves `process.env.NODE_ENV` for the consumer's bundler to replace.
  platform: 'neutral',
  target: 'es2022',
  // One file per module, so that `sideEffects: false` lets a bundler drop whole modules.
  unbundle: true,
  // The bindings import the core by the package's own name, which loads exactly one copy of it.
  deps: { neverBundle: [/^form-payload-kit(\/|$)/] },
  dts: true,
  logLevel: 'warn',
  failOnWarn: true,
  // This warning depends on how busy the machine is.
  checks: { pluginTimings: false },
})
