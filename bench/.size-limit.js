const VUE = 'useFormPayload, vFormPayload, vFormValue'
const SVELTE = 'createFormPayload, formPayload, formValue'

const budgets = [
  ['readForm', 'index', '{ readForm }', '7.7 kB'],
  ['readForm and writeForm', 'index', '{ readForm, writeForm }', '12.6 kB'],
  ['parseEntries', 'index', '{ parseEntries }', '5.5 kB'],
  ['the server entry', 'server', '*', '10.5 kB'],
  ['the display entry, with its core', 'display', '*', '15.3 kB'],
  ['the intents entry, with its core', 'intents', '*', '10.9 kB'],
  ['the adapters', 'adapters', '*', '1.4 kB'],
  ['the schemas entry', 'schemas', '*', '8 kB'],
  ['vFormPayload', 'vue', '{ vFormPayload }', '35 kB'],
  ['useFormPayload and both directives', 'vue', `{ ${VUE} }`, '55 kB'],
  ['the same with useField', 'vue', `{ ${VUE}, useField }`, '55 kB'],
  ['formPayload', 'svelte', '{ formPayload }', '35 kB'],
  ['createFormPayload and both actions', 'svelte', `{ ${SVELTE} }`, '55 kB'],
  ['the same with createField', 'svelte', `{ ${SVELTE}, createField }`, '55 kB'],
  ['the Vue binding, with its core', 'vue', '*', '34.8 kB'],
  ['the Svelte binding, with its core', 'svelte', '*', '34.8 kB'],
]

export default budgets.map(([name, entry, names, limit]) => ({
  name,
  path: `../dist/${entry}.js`,
  import: names,
  limit,
  gzip: true,
  ignore: ['vue', 'svelte'],
  // The paths in tsconfig.json would add the source as a second core.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
}))
