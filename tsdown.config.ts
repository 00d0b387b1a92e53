import { defineConfig, type UserConfig } from 'tsdown'
import { entries } from './entries.ts'

const common: UserConfig = {
  target: 'es2022',
  logLevel: 'warn',
  failOnWarn: true,
  // This warning depends on how busy the machine is.
  checks: { pluginTimings: false },
}

const modules: UserConfig = {
  ...common,
  name: 'modules',
  entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  // Also leaves `process.env.NODE_ENV` for the consumer's bundler to replace.
  platform: 'neutral',
  // One file per module, so that `sideEffects: false` lets a bundler drop whole modules.
  unbundle: true,
  // The bindings import the core by the package's own name, which loads exactly one copy of it.
  deps: { neverBundle: [/^form-payload-kit(\/|$)/] },
  dts: true,
}

/** The core for a `<script>` tag. */
const script: UserConfig = {
  ...common,
  name: 'script',
  entry: entries.find(({ name }) => name === 'index')!.source,
  platform: 'browser',
  format: 'iife',
  globalName: 'FormPayloadKit',
  outputOptions: { entryFileNames: 'form-payload-kit.min.js' },
  // `define` passes over a name that the source declares, as it does `process`.
  plugins: [
    { name: 'production', transform: (code) => code.replaceAll('process.env.NODE_ENV', '"production"') },
  ],
  minify: true,
  dts: false,
}

export default defineConfig([modules, script])
