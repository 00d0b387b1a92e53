/** For each folder of the core, the folders that it may import. */
const LAYERS = {
  paths: [],
  values: [],
  shapes: ['paths', 'values'],
  reactive: ['paths', 'values'],
  schemas: ['paths', 'values', 'shapes'],
  validation: ['paths', 'values', 'shapes'],
  entries: ['paths', 'values', 'shapes', 'schemas', 'validation'],
  dom: ['paths', 'values', 'shapes'],
  store: ['paths', 'values', 'shapes', 'validation', 'entries', 'dom'],
}

/** The same for the parts of the store. Any of them may use `emitter` and `batch`. */
const STORE_PARTS = {
  model: [],
  checks: ['model'],
  page: ['model', 'dom'],
  commands: ['model', 'page'],
  publish: ['model', 'page', 'dom', 'types'],
  submit: ['model', 'checks', 'page', 'commands', 'dom', 'types'],
  field: ['model', 'checks', 'page', 'commands', 'publish', 'dom', 'types', 'store-parts'],
  bind: ['model', 'page', 'publish', 'dom', 'types', 'create-page', 'store-parts'],
}
const OPT_IN = ['adapters', 'display', 'drafts', 'intents']
const OUTSIDE_STORE = [...OPT_IN, 'reactive', 'index', 'binding', 'server']

/** The names by which the store's code knows the objects that own state. */
const OWNERS = '/^(model|baseline|payload|lists|page|fields|field|batch|checks|pointer|submission)$/'

function forbid(files, regex, message) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } }
}

function pointDown(folder, table, others) {
  return Object.entries(table).map(([layer, below]) => {
    const above = [...Object.keys(table), ...others].filter(
      (other) => other !== layer && !below.includes(other),
    )
    return forbid(
      `${folder}/${layer}/**/*.ts`,
      `^[^.]|^(\\.\\./)+(${above.join('|')})(/|$)`,
      `Imports point down: ${layer} may import ${below.join(', ') || 'none of its neighbours'}.`,
    )
  })
}

export const layers = [
  ...pointDown('packages/core/src', LAYERS, OUTSIDE_STORE),
  ...pointDown('packages/core/src/store', STORE_PARTS, [
    ...OUTSIDE_STORE,
    ...['dom', 'types', 'create-page', 'create-form-store', 'store-parts'],
  ]),
  {
    files: ['packages/core/src/store/**/*.ts', 'packages/core/src/binding.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...['name', 'property.name'].map((owner) => ({
          selector: `:matches(AssignmentExpression > .left, UpdateExpression > .argument)[object.${owner}=${OWNERS}]`,
          message: 'Only its owner writes a piece of state. Give the owner a method.',
        })),
        {
          selector: `CallExpression[callee.property.name='emit'][callee.object.object.name=${OWNERS}]`,
          message: 'Only its owner emits an event. Give the owner a method.',
        },
      ],
    },
  },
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
