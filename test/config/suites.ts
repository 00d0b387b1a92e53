/**
 * A test file's suffix says where it runs.
 *
 *   *.test.ts            jsdom and real browsers
 *   *.jsdom.test.ts      jsdom
 *   *.node.test.ts       Node, with no DOM globals
 *   *.browser.test.ts    real browsers, without `userEvent`
 *   *.input.test.ts      real browsers, with trusted clicks and keys from `userEvent`
 *   *.chromium.test.ts   Chromium, with trusted input from `userEvent`
 *   *.zones.test.ts      jsdom and real browsers, once in each of `zones`
 *   *.test-d.ts          the type checker
 */
const runtimes = ['jsdom', 'node', 'browser', 'input', 'chromium', 'zones'] as const

type Runtime = (typeof runtimes)[number]

/** One zone on each side of UTC. A test finds its own in `import.meta.env.TEST_ZONE`. */
export const zones = [
  { name: 'west', zone: 'America/Los_Angeles' },
  { name: 'east', zone: 'Pacific/Auckland' },
]

/** Globs for the test files that end in `suffix`. */
export function files(suffix: string): string[] {
  return [`packages/*/test/**/*.${suffix}`, `test/**/*.${suffix}`]
}

/** Globs for what a project that provides the `own` runtimes must leave out. */
export function otherRuntimes(...own: Runtime[]): string[] {
  const others = runtimes.filter((runtime) => !own.includes(runtime))
  return [
    '**/node_modules/**',
    'test/package/**',
    'test/playground/**',
    'test/apps/**',
    'test/versions/**',
    ...others.map((runtime) => `**/*.${runtime}.test.ts`),
  ]
}
