import type { Page } from 'playwright'

/** Starts sampling a page. The returned function prints where the library's own time went. */
export async function profile(page: Page): Promise<() => Promise<void>> {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 100 })
  await session.send('Profiler.start')

  return async () => {
    const { nodes } = (await session.send('Profiler.stop')).profile
    const byId = new Map(nodes.map((node) => [node.id, node]))
    const hits = new Map<string, number>()
    for (const { callFrame, hitCount = 0, children = [] } of nodes) {
      if (!callFrame.url.includes('/kit-')) continue
      const name = callFrame.functionName || `line ${callFrame.lineNumber + 1}`
      hits.set(name, (hits.get(name) ?? 0) + hitCount)
      // The browser's own functions have no URL.
      for (const child of children.map((id) => byId.get(id)!).filter((node) => !node.callFrame.url)) {
        const native = `${child.callFrame.functionName} (native)`
        hits.set(native, (hits.get(native) ?? 0) + (child.hitCount ?? 0))
      }
    }
    const total = [...hits.values()].reduce((sum, count) => sum + count, 0)
    const top = [...hits].sort(([, a], [, b]) => b - a).slice(0, 24)
    console.log(
      `\n${top.map(([name, count]) => `${name} ${((count / total) * 100).toFixed(1)}%`).join(', ')}`,
    )
  }
}
