import { createFormStore, type FormStore } from 'form-payload-kit'
import { median, range, type Race } from '../race.ts'
import { mountHidden } from './markup.ts'

const FIELDS = 10_000

async function used(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 10))
    ;(window as unknown as { gc(): void }).gc()
  }
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize
}

async function measure(): Promise<number[]> {
  const names = range(FIELDS, (index) => `f${index}`)
  const element = mountHidden('form', names.map((name) => `<input name="${name}">`).join(''))
  const initial = Object.fromEntries(names.map((name) => [name, `value of ${name}`]))
  const held: { form?: FormStore; detach?: () => void } = {}
  const before = await used()
  held.form = createFormStore<Record<string, unknown>>({ initial })
  const created = await used()
  held.detach = held.form.attach(element)
  if (new FormData(element).get('f9999') !== initial.f9999) throw new Error('The store did not fill the form')
  const attached = await used()
  held.detach()
  delete held.detach
  const detached = await used()
  element.remove()
  return [attached, created, detached].map(
    (size) => (size - before) / Object.keys(held.form!.getState().payload).length,
  )
}

export async function heap(): Promise<Race[]> {
  const runs: number[][] = []
  for (let run = 0; run < 5; run++) runs.push(await measure())
  const names = ['attached', 'before attach', 'after detach']
  const results = names.map((name, index): [string, number] => [name, median(runs.map((run) => run[index]!))])
  return [{ title: 'Heap held by a store of 10,000 fields', unit: 'bytes a field', results }]
}
