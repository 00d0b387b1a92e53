/** What a name in `targets` stands for: an element, a selector, or a function of the control. */
export type IntentTarget = Element | string | ((control: Element) => Element | null | undefined)

/** A request that succeeded. */
export interface IntentResult {
  /** The response's body: parsed when its type is JSON, `null` for a 204, else text. */
  body: unknown
  /** What `_response_target` names, else the control. */
  target: Element
  control: Element
  command: unknown
  context: unknown
  /** For its status and headers. The body has been read. */
  response: Response
}

/** Does something with a response. The control stays busy until a returned promise settles. */
export type IntentAction = (result: IntentResult) => unknown

/** Where intents are sent, and what becomes of the responses. */
export interface IntentOptions {
  /** Where every request goes. Default: the page's URL. */
  endpoint?: string | URL
  /** Sent with every request. A function is asked each time. */
  headers?: HeadersInit | (() => HeadersInit)
  /** Used instead of the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** Names that `_response_target` may use instead of a selector. */
  targets?: Record<string, IntentTarget>
  /** Your own response actions. They win over built-in ones of the same name. */
  actions?: Record<string, IntentAction>
  /** Gets failed requests and mistakes in the markup. Default: `console.error`. */
  onError?: (error: unknown, details: { control: Element; response?: Response }) => void
}
