import { createFormStore, type FormStore } from 'form-payload-kit'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { zones } from '../config/suites'
import { settle } from '../scenarios/frameworks'
import { button, click, press } from '../scenarios/user'
import { schema, type Order } from './order'
import { clickOn, widgets, type Widget } from './widgets'

type Name = keyof Order

interface Kit {
  /** Renders the kit's page, and gives what unmounts it. */
  mount(target: HTMLElement, form: FormStore<Order>): () => void
  /** Where its widgets differ from the usual ones. `null`: it has no such widget. */
  differences: { [Key in Name]?: Partial<Widget<Order[Key]>> | null }
}

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 1500, interval: 20 })
const labelOf = (name: Name) => name[0]!.toUpperCase() + name.slice(1)
const isPopupOpen = () =>
  page.getByRole('option').elements().length +
    page
      .getByText('21', { exact: true })
      .elements()
      .filter((day) => day.checkVisibility()).length >
  0

async function setZone(timezoneId: string) {
  await (cdp() as any).send('Emulation.setTimezoneOverride', { timezoneId })
  if (timezoneId) expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timezoneId)
}

// Kits keep their date formatters. One that was made in the east reads a midnight in the west as the same day.
const home = zones.find(({ name }) => name === 'east')!
const eastThenWest = [home, ...zones.filter((zone) => zone !== home)]

async function travelTo(zone: string) {
  await setZone(zone)
  onTestFinished(() => setZone(home.zone))
}

/** A widget as the user finds it: beside its label, and never through the library's marker. */
function find(name: Name, { role, part, read }: Widget) {
  const box = [...document.querySelectorAll('form > div > label')].find(
    (label) => label.textContent === labelOf(name),
  )!.parentElement!
  const withRole = page
    .elementLocator(box)
    .getByRole(role as never)
    .elements() as HTMLElement[]
  // A kit may give the role to a frame as well as to the control in it.
  const named = withRole.at(-1) ?? expect.fail(`${name} has no ${role}`)
  const parts = part ? [...box.querySelectorAll<HTMLElement>(part)] : [named]
  return { box, named, parts, control: parts[0]!, shown: () => read(box, parts[0]!) }
}

/** The same tests for each widget of a kit. A kit has a file of its own, as its styles are global. */
export function testKit(title: string, { mount, differences }: Kit) {
  const table = (Object.keys(widgets) as Name[])
    .filter((name) => differences[name] !== null)
    .map((name) => ({ name, ...widgets[name], ...differences[name] }) as Widget & { name: Name })
  const names = table.map(({ name }) => name)
  const each = (give: (widget: (typeof table)[number]) => unknown) =>
    Object.fromEntries(table.map((widget) => [widget.name, give(widget)]))
  const saved = each(({ values }) => values[0]) as Order
  const allShown = () => each((widget) => find(widget.name, widget).shown())
  const expectSavedShown = () =>
    eventually(() => expect(allShown()).toEqual(each(({ text, values }) => text(values[0]))))

  async function open(initial?: Order) {
    const refused = new Set<Name>()
    const onChange = vi.fn()
    const onSubmit = vi.fn()
    const form: FormStore<Order> = createFormStore({
      schema: schema.pick(each(() => true)) as typeof schema,
      rules: each(
        ({ name }) =>
          () =>
            refused.has(name) ? 'Refused' : undefined,
      ),
      initial,
      onChange,
      onSubmit,
    })
    const target = document.body.appendChild(document.createElement('div'))
    target.innerHTML = '<h1>Order</h1><div></div>'
    const unmount = mount(target.querySelector('div')!, form)
    onTestFinished(() => {
      unmount()
      target.remove()
    })
    await settle()
    return { form, state: form.getState, refused, onChange, onSubmit }
  }

  describe(title, { timeout: 30_000 }, () => {
    beforeAll(async () => {
      await setZone(home.zone)
      await page.viewport(800, 1200)
      document.head.appendChild(document.createElement('style')).textContent = `
        *, ::before, ::after { transition: none !important; animation-duration: 0s !important }
        form > div { margin: 1em }
        button:empty, button:has(> :empty) { min-width: 1.5em; min-height: 1.5em }`
      return () => setZone('')
    })

    it.each(eastThenWest)('opens a record unchanged, $name of UTC', async ({ zone }) => {
      await travelTo(zone)
      const { state, onChange, onSubmit } = await open(saved)
      await expectSavedShown()
      expect(state()).toMatchObject({ changed: [], dirty: false })
      expect(onChange).not.toHaveBeenCalled()
      await click(button('Save'))
      expect(onSubmit.mock.calls.map(([data]) => data)).toEqual([saved])
    })

    it('is blank and clean while the record loads, and then shows it', async () => {
      const { form, state } = await open()
      expect(allShown()).toEqual(each(({ blank }) => blank))
      expect(state()).toMatchObject({ changed: [], dirty: false })
      expect(Object.keys(state().payload).sort()).toEqual([...names].sort())
      form.setInitial(saved)
      await expectSavedShown()
      expect(state().payload).toEqual(saved)
      expect(state().dirty).toBe(false)
    })

    it('shows the nulls of a record as blanks, and keeps them', async () => {
      const nulls = each(() => null) as Order
      const { form, state } = await open(nulls)
      expect(state().payload).toEqual(nulls)
      form.write(saved)
      await expectSavedShown()
      document.forms[0]!.reset()
      await eventually(() => expect(allShown()).toEqual(each(({ blank }) => blank)))
      expect(state().payload).toEqual(nulls)
      expect(state().dirty).toBe(false)
    })

    it('touches each widget as Tab leaves it, and changes none', async () => {
      const { state } = await open(saved)
      find(names[0]!, table[0]!).control.focus()
      for (let presses = 0; presses < 30 && document.activeElement !== button('Reset'); presses++) {
        const at = table.findIndex((widget) => find(widget.name, widget).box.contains(document.activeElement))
        if (at >= 0) await eventually(() => expect(Object.keys(state().touched)).toEqual(names.slice(0, at)))
        await press('{Tab}')
      }
      expect(Object.keys(state().touched)).toEqual(names)
      expect(state().payload).toEqual(saved)
    })

    describe.each(table)('$kind', (widget) => {
      const { name, text, values } = widget
      const [, edited, assigned] = values

      it.each(name === 'day' ? eastThenWest : [undefined])(
        'takes an edit, then follows `set` and reset',
        async (place) => {
          if (place) await travelTo(place.zone)
          const { form, state } = await open(saved)
          const { box, control, shown } = find(name, widget)

          if (widget.open) {
            await widget.open(control, box)
            await eventually(() => expect(isPopupOpen(), 'its popup is open').toBe(true))
            await settle()
            expect(state().touched, 'with its popup open').toEqual({})
          }
          await widget.edit(control, box)
          await eventually(() => expect(isPopupOpen(), 'its popup is open').toBe(false))
          await settle()
          if (box.contains(document.activeElement)) expect(state().touched, 'before leaving').toEqual({})
          await click(document.querySelector('h1')!)
          await eventually(() => expect(state().touched, 'after leaving').toEqual({ [name]: true }))
          expect(state().payload).toEqual({ ...saved, [name]: edited })
          expect(state().changed).toEqual([name])
          expect(shown()).toBe(text(edited))

          const body = new FormData(document.forms[0])
          const keys = [...body.keys()].map((key) => key.replace(/\[\d*\]$/, ''))
          expect(new Set(keys)).toEqual(new Set(names))
          expect([...body.values()].filter((_, at) => keys[at] === name)).toEqual(widget.entries)

          form.set(name, assigned)
          await eventually(() => expect(shown()).toBe(text(assigned)))
          expect(state().payload).toEqual({ ...saved, [name]: assigned })
          form.set(name, edited)
          await click(button('Reset'))
          await expectSavedShown()
          expect(state().payload).toEqual(saved)
          expect(state().dirty).toBe(false)
          expect(state().touched).toEqual({})
          expect(isPopupOpen(), 'a popup is open').toBe(false)
        },
      )

      it('is named by its label, and takes the focus and aria-invalid for an error', async () => {
        const { form, state, refused } = await open(saved)
        const { box, named, parts, control } = find(name, widget)
        const invalid = () => [...document.querySelectorAll('[aria-invalid=true]')]
        expect.soft(named).toHaveAccessibleName(labelOf(name))

        refused.add(name)
        await click(button('Save'))
        expect(state().errors).toEqual({ [name]: 'Refused' })
        expect(document.activeElement).toBe(control)
        expect(invalid()).toEqual(parts)

        // The kit renders again, which must undo neither.
        form.set(name, edited)
        await settle()
        expect(invalid()).toEqual(parts)
        expect(named).toHaveAccessibleName(labelOf(name))

        refused.clear()
        form.set(name, assigned)
        await eventually(() => expect(invalid()).toEqual([]))

        // As with native controls, the label of radios is a legend, which does nothing.
        if (name === 'speed') return
        button('Save').focus()
        await click(box.querySelector('label')!)
        expect(document.activeElement, 'after a click on the label').toBe(control)
      })

      if (widget.open || name === 'volume')
        it('is touched by a click on it and then elsewhere, with nothing picked', async () => {
          const { state } = await open(saved)
          const { box, control } = find(name, widget)
          await (widget.open ?? clickOn)(control, box)
          await settle()
          expect(state().touched).toEqual({})
          // A modal popup has the page ignore the pointer.
          await userEvent.click(document.querySelector('h1')!, { force: true })
          await eventually(() => expect(isPopupOpen(), 'its popup is open').toBe(false))
          if (box.contains(document.activeElement)) await click(document.querySelector('h1')!)
          await eventually(() => expect(state().touched).toEqual({ [name]: true }))
        })

      if (widget.keys)
        it('is typed into a blank form, and cleared again', async () => {
          const { state } = await open()
          const { control } = find(name, widget)
          const [fill, clear] = widget.keys!
          for (const [keys, value] of [
            [fill, edited],
            [clear, name === 'title' ? '' : null],
          ] as const) {
            control.focus()
            await press(keys)
            await click(document.querySelector('h1')!)
            await eventually(() => expect(state().payload[name]).toEqual(value))
            expect(state().changed).toEqual(value ? [name] : [])
          }
        })
    })
  })
}
