import { warnOnce } from '../../../dom/warn'
import type { Path } from '../../../paths/parse-name'
import type { Shape } from '../../../shapes/shape'
import type { Finding } from '../../../validation/issue'
import type { PageField } from '../fields/page-field'
import type { Model } from '../../model/model'

// Warnings for development. As in `dom/warn.ts`, each tests NODE_ENV in place.
declare const process: { env: { NODE_ENV?: string } }

/** How many letters have to be added, dropped or changed to make one word of the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let at = 0; at < from.length; at++) {
    const next = [at + 1]
    for (let index = 0; index < to.length; index++)
      next.push(Math.min(next[index]! + 1, row[index + 1]! + 1, row[index]! + +(from[at] !== to[index])))
    row = next
  }
  return row.at(-1)!
}

/** The path, with each key that the schema does not know replaced by the nearest that it does. */
function nearestPath(root: Shape, path: Path): Path {
  let shape: Shape | undefined = root
  return path.map((key) => {
    const known = shape?.container === 'object' && !shape.rest ? [...(shape.keys?.keys() ?? [])] : []
    const away = (other: unknown): number => distance(String(key).toLowerCase(), String(other).toLowerCase())
    const nearest = known.includes(key) ? key : (known.sort((a, b) => away(a) - away(b))[0] ?? key)
    shape = shape?.keys?.get(nearest) ?? shape?.rest
    return nearest
  })
}

export function warnOfUnknownNames(model: Model, fields: PageField[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const schema = model.shapes.find(({ source }) => source === 'schema')
      for (const { named, key, isOutput } of schema ? fields : []) {
        const nearest = model.keyOf(nearestPath(schema!, named))
        const general = (name: string): string => name.replace(/\[\d+\]/g, '[]')
        if (nearest === key || isOutput) continue
        warnOnce(
          `The schema does not know "${general(key)}". Did you mean "${general(nearest)}"? ` +
            'If the control is no part of the data, give it data-payload-ignore.',
        )
      }
    }
  } catch {
    return
  }
}

export function warnOfUnseenErrors(model: Model, findings: Finding[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const unseen = findings.filter(({ path }) => path.length)
      const list = unseen.map(({ path, message }) => `"${model.keyOf(path)}" (${message})`).join(', ')
      if (!list) return
      warnOnce(
        `The submit failed, and no control on the page has the name of an error: ${list}. ` +
          'Add such a control, give the value in `initial`, or show these errors yourself.',
      )
    }
  } catch {
    return
  }
}

export function warnOfEchoes(name: string): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        `"${name}" answers each write with a change, so the store has stopped writing to it. If it is a kit's ` +
          `component, take its name away, and bind its field's \`widget\` or give it data-payload-field="${name}".`,
      )
    }
  } catch {
    return
  }
}
