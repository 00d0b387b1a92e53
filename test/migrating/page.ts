import page from '../../docs/migrating.md?raw'

function section(library: string) {
  const found = page.split(/^## /m).find((part) => part.split(/\s/, 1)[0] === library)
  if (!found) throw new Error(`The page has no section for ${library}`)
  return found
}

/** The version in a library's heading. */
export const versionOf = (library: string) => section(library).split(/\s/, 2)[1]

/** Runs the code in a library's section, and returns one of its constants. */
export function recipe(library: string, name = 'like') {
  const [, code] = /^```js\r?\n(.*?)^```/ms.exec(section(library))!
  return new Function(`${code}\nreturn ${name}`)()
}

/** The payload that a cell of a "Still differs" table stands for. */
function payloadOf(cell: string): unknown {
  if (cell === 'absent') return {}
  if (cell === 'a File') return { a: 'File x.txt' }
  const value = new Function(`return ${cell.slice(1, -1)}`)()
  return cell.startsWith('`{') ? value : { a: value }
}

/** A library's "Still differs" table, with an item for each field that a row names. */
export function differences(library: string) {
  const [table] = /^\| Still differs.*(\r?\n\|.*)+/m.exec(section(library))!
  return table
    .split('\n')
    .slice(2)
    .flatMap((row) => {
      const [, labels, there, here] = row.split('|').map((cell) => cell.trim())
      return labels.split('; ').map((words) => ({ words, there: payloadOf(there), here: payloadOf(here) }))
    })
}
