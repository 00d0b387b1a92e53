export { listenForIntents } from './listen-for-intents'
export type { IntentAction, IntentOptions, IntentResult, IntentTarget } from './types'
