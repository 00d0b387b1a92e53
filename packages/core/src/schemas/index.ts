export { defaultsOf } from './defaults-of'
export { typesOf } from './types-of'
