import type { Shapes } from '../shapes/shape'
import { Batch } from './batch'
import { followNativeReset } from './commands/reset'
import { Model, type ModelOptions } from './model/model'
import { Fields } from './page/fields/fields'
import { Page, type PageOptions } from './page/page'

/** Wires a model to a page: what a store, a bound object and a bound function have in common. */
export function createPage(options: ModelOptions & PageOptions, ofSchema?: Shapes): Page {
  const fields = new Fields()
  const page = new Page(new Model(options, fields, ofSchema), fields, new Batch(), options)
  page.formReset.on((...reset) => followNativeReset(page, ...reset))
  return page
}
