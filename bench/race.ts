export interface Candidate {
  name: string
  /** Runs before each timed call, off the clock. */
  prepare?(): unknown
  /** The same, but in the tick of the call, so that no observer gets in between. */
  provoke?(): void
  run(): unknown
  /** Whether `run` did the work. */
  check(result: unknown): boolean
}

export interface Race {
  title: string
  unit: string
  /** Each candidate's median. The first is what the others are compared with. */
  results: [name: string, median: number][]
}

export function median(samples: number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!
}

export function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

async function time({ prepare, provoke, run }: Candidate, calls: number): Promise<number> {
  await prepare?.()
  provoke?.()
  const start = performance.now()
  for (let call = 0; call < calls; call++) {
    const result = run()
    if (result instanceof Promise) await result
  }
  return (performance.now() - start) / calls
}

/** Checks each candidate, then times them in turns, so that a busy machine slows them all alike. */
export async function race(
  title: string,
  candidates: Candidate[],
  { rounds = 31, calls = 1 } = {},
): Promise<Race> {
  for (const candidate of candidates) {
    await candidate.prepare?.()
    candidate.provoke?.()
    if (!candidate.check(await candidate.run()))
      throw new Error(`${title}: ${candidate.name} gave a wrong result`)
  }
  const samples = candidates.map((): number[] => [])
  const warmUps = Math.ceil(rounds / 4)
  for (let round = -warmUps; round < rounds; round++) {
    for (let turn = 0; turn < candidates.length; turn++) {
      const index = (turn + round + warmUps) % candidates.length
      const took = await time(candidates[index]!, calls)
      if (round >= 0) samples[index]!.push(took)
    }
    await new Promise((resolve) => setTimeout(resolve))
  }
  return { title, unit: 'ms', results: candidates.map(({ name }, index) => [name, median(samples[index]!)]) }
}

export function range<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index))
}
