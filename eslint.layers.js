/** For each folder of the core, the folders that it may import. */
const LAYERS = {
  paths: [],
  values: [],
  shapes: ['paths', 'values'],
  validation: ['paths', 'values'],
  entries: ['paths', 'values', 'shapes', 'validation'],
  dom: ['paths', 'values', 'shapes'],
  store: ['paths', 'values', 'shapes', 'validation', 'entries', 'dom'],
}
const OPT_IN = ['adapters', 'display', 'intents']

function forbid(files, regex, message) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } }
}

export const layers = [
  ...Object.entries(LAYERS).map(([layer, below]) => {
    const above = [...Object.keys(LAYERS), ...OPT_IN, 'index', 'binding', 'server'].filter(
      (other) => other !== layer && !below.includes(other),
    )
    return forbid(
      `packages/core/src/${layer}/**/*.ts`,
      `^[^.]|^(\\.\\./)+(${above.join('|')})(/|$)`,
      `Imports point down: ${layer} may import ${below.join(', ') || 'no other layer'}.`,
    )
  }),
  forbid(
    `packages/core/src/{${OPT_IN}}/**/*.ts`,
    '^(?!\\./|form-payload-kit$)',
    'An opt-in module uses only the public API.',
  ),
  ...['vue', 'svelte'].map((framework) =>
    forbid(
      `packages/${framework}/src/**/*.ts`,
      `^(?!\\./|${framework}(/|$)|form-payload-kit$|\\.\\./\\.\\./core/src/binding$)`,
      'A binding uses its framework, the public API and core/src/binding.ts.',
    ),
  ),
]
