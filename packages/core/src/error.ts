/** Why a `FormPayloadError` was thrown. */
export type ErrorCode =
  | 'bad-source'
  | 'bad-name'
  | 'bad-value'
  | 'path-conflict'
  | 'unsafe-name'
  | 'unknown-type'
  | 'limit'
  | 'bad-request'

/** Misuse or bad input. The message names the field and the mend; `code` is for programs. */
export class FormPayloadError extends Error {
  override name = 'FormPayloadError'
  declare readonly code: ErrorCode

  constructor(code: ErrorCode, message: string) {
    super(message)
    this.code = code
  }
}
