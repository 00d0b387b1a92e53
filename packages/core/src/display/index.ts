export type { Attributes } from './attributes'
export { extract, type ExtractOptions } from './extract'
export { populate, type PopulateOptions } from './populate'
