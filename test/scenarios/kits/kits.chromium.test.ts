import { createFormStore } from 'form-payload-kit'
import { describe, expect, it, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { inBoth, settle } from '../frameworks'
import SvelteKit from './Kit.svelte'
import VueKit from './Kit.vue'
import { blank, type Settings } from './settings'

const chosen = {
  terms: true,
  alerts: true,
  plan: 'pro',
  size: 'large',
  tags: ['red', 'blue'],
  days: ['mon', 'wed'],
  volume: [11],
}
const saved = {
  terms: true,
  alerts: false,
  plan: 'free',
  size: 'small',
  tags: ['green'],
  days: ['tue'],
  volume: [40],
}

const click = (role: string, name: string) => page.getByRole(role, { name, exact: true }).click()

async function pick(select: string, ...options: string[]) {
  await page.getByTestId(select).click()
  for (const option of options) await click('option', option)
  if (select === 'days') await userEvent.keyboard('{Escape}')
  await settle()
}

async function chooseAll() {
  await click('checkbox', 'terms')
  await click('switch', 'alerts')
  await pick('plan', 'pro')
  await click('radio', 'large')
  await click('checkbox', 'red')
  await click('checkbox', 'blue')
  await pick('days', 'mon', 'wed')
  document.querySelector<HTMLElement>('[role=slider]')!.focus()
  await userEvent.keyboard('{ArrowRight}')
  await settle()
}

/** What the widgets show, never what their hidden inputs hold. */
function shown() {
  const ticked = (role: string) =>
    [...document.querySelectorAll(`[role=${role}][aria-checked=true]`)].map((box) => box.textContent.trim())
  const label = (id: string) => page.getByTestId(id).element().textContent.split(':')[1]!.trim()
  return {
    terms: ticked('checkbox').includes('terms'),
    alerts: ticked('switch').includes('alerts'),
    plan: label('plan'),
    size: ticked('radio').join(),
    tags: ticked('checkbox').filter((name) => name !== 'terms'),
    days: label('days').split(',').filter(Boolean),
    volume: [Number(document.querySelector('[role=slider]')!.getAttribute('aria-valuenow'))],
  }
}

describe.each(inBoth(VueKit, SvelteKit))(
  'reka-ui or bits-ui in $framework',
  { timeout: 30_000 },
  ({ render }) => {
    async function open(props: { named: boolean; bound: boolean }, initial: Settings) {
      const onChange = vi.fn()
      const store = createFormStore({ initial, onChange })
      render({ store, ...props })
      await settle()
      const expectBoth = async (payload: Settings, dirty: boolean) => {
        await settle()
        expect(store.getState().payload).toEqual(payload)
        expect(shown()).toEqual(payload)
        expect(store.getState().dirty).toBe(dirty)
      }
      return { store, onChange, expectBoth }
    }

    it('is read through its hidden inputs', async () => {
      const { expectBoth } = await open({ named: true, bound: false }, blank())
      await expectBoth(blank(), false)
      await chooseAll()
      await expectBoth(chosen, true)

      await click('checkbox', 'terms')
      await click('checkbox', 'red')
      await pick('days', 'mon')
      await expectBoth({ ...chosen, terms: false, tags: ['blue'], days: ['wed'] }, true)
      await click('checkbox', 'blue')
      await pick('days', 'wed')
      await expectBoth({ ...chosen, terms: false, tags: [], days: [] }, true)
    })

    describe.each([false, true])('bound with field(), with names: %s', (named) => {
      it('takes clicks and keys, and follows a reset button', async () => {
        const { expectBoth } = await open({ named, bound: true }, blank())
        await expectBoth(blank(), false)
        await chooseAll()
        await expectBoth(chosen, true)
        await click('button', 'Reset')
        await expectBoth(blank(), false)
      })

      it('opens a record unchanged', async () => {
        const { onChange, expectBoth } = await open({ named, bound: true }, saved)
        await expectBoth(saved, false)
        expect(onChange).not.toHaveBeenCalled()
      })

      it('follows writes and resets', async () => {
        const { store, expectBoth } = await open({ named, bound: true }, saved)
        store.write(chosen)
        await expectBoth(chosen, true)
        await click('button', 'Reset')
        await expectBoth(saved, false)
        store.write(blank())
        await expectBoth(blank(), true)
        store.reset()
        await expectBoth(saved, false)
      })

      it('shows a record that arrives late, and keeps an edit through a refetch', async () => {
        const { store, onChange, expectBoth } = await open({ named, bound: true }, blank())
        store.setInitial(saved)
        await expectBoth(saved, false)
        expect(onChange).not.toHaveBeenCalled()
        await click('radio', 'large')
        store.setInitial({ ...chosen, size: 'small' })
        await expectBoth(chosen, true)
      })

      it('reports each edit once, and is clean when they are undone', async () => {
        const { onChange, expectBoth } = await open({ named, bound: true }, saved)
        await click('switch', 'alerts')
        await pick('plan', 'pro')
        await click('checkbox', 'green')
        await expectBoth({ ...saved, alerts: true, plan: 'pro', tags: [] }, true)
        expect(onChange.mock.calls.map(([{ path }]) => path)).toEqual(['alerts', 'plan', 'tags'])
        await click('switch', 'alerts')
        await pick('plan', 'free')
        await click('checkbox', 'green')
        await expectBoth(saved, false)
      })

      it('returns to the nulls of a record on reset', async () => {
        const record = { ...saved, plan: null, size: null }
        const { store } = await open({ named, bound: true }, record as any)
        await pick('plan', 'pro')
        await click('radio', 'large')
        await click('button', 'Reset')
        await settle()
        expect(store.getState()).toMatchObject({ payload: record, dirty: false })
        expect(shown()).toEqual({ ...saved, plan: '', size: '' })
      })

      it('keeps a list in the order of the clicks', async () => {
        const { store } = await open({ named, bound: true }, saved)
        await click('checkbox', 'red')
        await pick('days', 'mon')
        expect(store.getState().payload).toEqual({ ...saved, tags: ['green', 'red'], days: ['tue', 'mon'] })
      })
    })
  },
)
