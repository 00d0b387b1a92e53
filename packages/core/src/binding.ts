// What the Vue and Svelte bindings need beyond the public API. It is not an entry point of the package.
export type { Root } from './dom/source'
export { getOwn } from './paths/access'
export { toKey, type Path } from './paths/parse-name'
export { bindTarget, type BindTarget, type TargetBinding } from './store/bind/bind-target'
export { internalsOf } from './store/create-form-store'
export { handOver } from './store/submit/hand-over'
export type { PlainOptions, SchemaOptions } from './store/types'
export { copy, isBranch, shallowCopy } from './values/copy'
