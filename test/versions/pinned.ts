/** The versions that `test:versions` is running on. In the other suites there are none. */
export const pinned: Record<'vue' | 'svelte', string | undefined> = {
  vue: import.meta.env.TEST_VUE,
  svelte: import.meta.env.TEST_SVELTE,
}

/** Whether `test:versions` is running on an earlier version than this one. */
export function isBefore(framework: keyof typeof pinned, version: string): boolean {
  return (pinned[framework] ?? version).localeCompare(version, 'en', { numeric: true }) < 0
}
