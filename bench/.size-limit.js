const budgets = [
  ['readForm', 'index', '{ readForm }', '7.7 kB'],
  ['readForm and writeForm', 'index', '{ readForm, writeForm }', '12.6 kB'],
  ['parseEntries', 'index', '{ parseEntries }', '5.5 kB'],
  ['the server entry', 'server', '*', '10.5 kB'],
  ['the display entry, with its core', 'display', '*', '15.3 kB'],
  ['the intents entry, with its core', 'intents', '*', '10.9 kB'],
  ['the adapters', 'adapters', '*', '1.4 kB'],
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
