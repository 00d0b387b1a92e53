export { autoNumeric } from './auto-numeric'
export { chosen } from './chosen'
export { selectize } from './selectize'
export { tomSelect } from './tom-select'
