const VUE = 'useFormPayload, vFormPayload, vFormValue'
const SVELTE = 'createFormPayload, formPayload, formValue'

const budgets = [
  ['readForm', 'index', '{ readForm }', '8.7 kB'],
  ['readForm and writeForm', 'index', '{ readForm, writeForm }', '13.8 kB'],
  ['parseEntries', 'index', '{ parseEntries }', '6 kB'],
  ['the server entry', 'server', '*', '17.9 kB'],
  ['the display entry, with its core', 'display', '*', '16.3 kB'],
  ['the intents entry, with its core', 'intents', '*', '11.8 kB'],
  ['the adapters', 'adapters', '*', '1.4 kB'],
  ['the schemas entry', 'schemas', '*', '7.1 kB'],
  ['vFormPayload', 'vue', '{ vFormPayload }', '30.8 kB'],
  ['useFormPayload and both directives', 'vue', `{ ${VUE} }`, '48.4 kB'],
  ['the same with useField', 'vue', `{ ${VUE}, useField }`, '53.2 kB'],
  ['formPayload', 'svelte', '{ formPayload }', '30.5 kB'],
  ['createFormPayload and both actions', 'svelte', `{ ${SVELTE} }`, '46.8 kB'],
  ['the same with createField', 'svelte', `{ ${SVELTE}, createField }`, '51.4 kB'],
]

export default budgets.map(([name, entry, names, limit]) => ({
  name,
  path: `../dist/${entry}.js`,
  import: names,
  limit,
  gzip: true,
  ignore: ['vue', 'svelte'],
  // The paths in tsconfig.json would add the source as a second core.
  modifyEsbuildConfig: (config) => ({
    ...config,
    tsconfigRaw: {},
    logOverride: { 'ignored-bare-import': 'silent' },
  }),
}))
