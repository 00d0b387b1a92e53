export { guardLeave } from './guard-leave'
export { keepDraft, type DraftOptions, type KeptDraft } from './keep-draft'
