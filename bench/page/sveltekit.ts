// Stands in for what Superforms imports from SvelteKit. No benchmark navigates or submits.
function unused(): never {
  throw new Error('The benchmarks have no SvelteKit')
}

export const page = { status: 200, data: {}, form: null }
export const navigating = { to: null }
export const enhance = (): { destroy(): void } => ({ destroy() {} })
export function beforeNavigate(): void {}
export function afterNavigate(): void {}
export {
  unused as applyAction,
  unused as deserialize,
  unused as fail,
  unused as goto,
  unused as invalidateAll,
}
