/** What is true of a field at the moment when its controls appear, return or leave. */
export interface Presence {
  leaving?: boolean
  /** `keepRemoved` covers it, it fades into its twin, or it leaves because of the command that has just set it. */
  toBeKept?: boolean
  /** The user got to it before the store did, as happens before hydration. */
  typedEarly?: boolean
  inPayload?: boolean
  inBaseline?: boolean
  /** It shows what an earlier store or a passing row left in it. */
  showsLeftover?: boolean
}

/** Where a field's value comes from. This is the table "When controls come and go" in docs/store.md. */
export function sourceOfValue(field: Presence): 'payload' | 'baseline' | 'control' | 'markup' | 'nowhere' {
  if (field.leaving) return field.toBeKept ? 'payload' : 'nowhere'
  if (field.typedEarly) return 'control'
  if (field.inPayload) return 'payload'
  if (field.inBaseline) return 'baseline'
  if (field.showsLeftover) return 'markup'
  return 'control'
}
