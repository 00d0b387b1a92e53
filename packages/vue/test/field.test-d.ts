import { useField, useFields, useFormContext, useFormPayload, type FieldCodec } from 'form-payload-kit/vue'
import { expectTypeOf, it } from 'vitest'
import { ref } from 'vue'
import { z } from 'zod'

interface Order {
  customer: { name: string; vip?: boolean }
  size: 'S' | 'M'
  due: Date | null
  tags: number[]
  items: { qty: number }[]
}

/** The keys that an editor offers, which leaves out "any string". */
type Offered<T> = keyof { [Key in keyof T as string extends Key ? never : Key]: true }

declare const anyName: string
declare const stamp: FieldCodec<Date, number>
const { form, rows, errors, touched } = useFormPayload<Order>()
const fields = useFields(form)

it('types a field by its name, in any spelling', () => {
  expectTypeOf(fields('customer.name').value).toEqualTypeOf<string | null>()
  expectTypeOf(fields('items[0].qty').value).toEqualTypeOf<number | null>()
  expectTypeOf(fields('items.0.qty').value).toEqualTypeOf<number | null>()
  expectTypeOf(fields('items[0][qty]').value).toEqualTypeOf<number | null>()
  expectTypeOf(fields(`${rows('items')[0]!.name}.qty`).value).toEqualTypeOf<number | null>()
  expectTypeOf(fields('tags[]').value).toEqualTypeOf<number[] | null>()
  expectTypeOf(fields(() => 'size').value).toEqualTypeOf<'S' | 'M' | null>()
  expectTypeOf(fields(anyName).value).toBeUnknown()
})

it("takes its types from a schema's input, or from `initial`", () => {
  const schema = z.object({ code: z.string().transform(Number) })
  expectTypeOf(useFields(useFormPayload({ schema }).form)('code').value).toEqualTypeOf<string | null>()
  const { form } = useFormPayload({ initial: { qty: 1 } })
  expectTypeOf(useFields(form)('qty').value).toEqualTypeOf<number | null>()
})

it('refuses a wrong name', () => {
  // @ts-expect-error no such key
  fields('customer.nmae')
  // @ts-expect-error no such key in a row
  fields(`${rows('items')[0]!.name}.qyt`)
  // @ts-expect-error no row is named
  fields('items.qty')
  // @ts-expect-error a getter is checked too
  fields(() => 'sise')
  // @ts-expect-error a blank does not excuse it
  fields('sise', { blank: 'S' })
  // @ts-expect-error nor does text
  fields('sise', { codec: 'text' })
  // @ts-expect-error nor does a codec
  fields('deu', { codec: stamp })
})

it('refuses a wrong value or blank', () => {
  fields('size').value = 'M'
  fields('size').value = null
  // @ts-expect-error no such size
  fields('size').value = 'XL'
  // @ts-expect-error text is no number
  fields('items[0].qty').value = '1'
  // @ts-expect-error nor is it the blank of one
  fields('items[0].qty', { blank: '' })
  // @ts-expect-error no such size
  fields('size', { blank: 'XL' })
  // @ts-expect-error only `value` can be assigned
  fields('size').error = 'Bad'
})

it('takes `null` out of the type with `blank`', () => {
  expectTypeOf(fields('customer.vip').value).toEqualTypeOf<boolean | null>()
  expectTypeOf(fields('customer.vip', { blank: false }).value).toEqualTypeOf<boolean>()
  expectTypeOf(fields('size', { blank: 'S' }).value).toEqualTypeOf<'S' | 'M'>()
  expectTypeOf(fields('tags', { blank: [] }).value).toEqualTypeOf<number[]>()
  expectTypeOf(fields('due', { blank: undefined }).value).toEqualTypeOf<Date | undefined>()
})

it('types the value by its codec', () => {
  expectTypeOf(fields('items[0].qty', { codec: 'text' }).value).toEqualTypeOf<string>()
  expectTypeOf(fields('tags', { codec: 'text' }).value).toEqualTypeOf<string[]>()
  expectTypeOf(fields('due', { codec: stamp }).value).toEqualTypeOf<number | null>()
  expectTypeOf(fields('due', { codec: stamp, blank: 0 }).value).toEqualTypeOf<number>()
  const due = fields('due', { codec: { format: (date) => date.getTime(), parse: (time) => new Date(time) } })
  expectTypeOf(due.value).toEqualTypeOf<number | null>()
})

it('refuses a codec that does not fit, and a blank that does not fit the codec', () => {
  // @ts-expect-error no such codec
  fields('size', { codec: 'json' })
  // @ts-expect-error a name is no date
  fields('customer.name', { codec: stamp })
  // @ts-expect-error `parse` has to give a date
  fields('due', { codec: { format: (date: Date) => date.getTime(), parse: (time: number) => time } })
  // @ts-expect-error the blank is what shows, which is text
  fields('items[0].qty', { codec: 'text', blank: 0 })
  // @ts-expect-error the blank is what shows, which is a number
  fields('due', { codec: stamp, blank: '' })
})

it('types a lone field by its argument, its blank, its codec or its form', () => {
  expectTypeOf(useField(anyName).value).toBeUnknown()
  expectTypeOf(useField<number>(ref('qty')).value).toEqualTypeOf<number | null>()
  expectTypeOf(useField(() => anyName, { blank: false }).value).toEqualTypeOf<boolean>()
  expectTypeOf(useField(anyName, { codec: 'text' }).value).toEqualTypeOf<string>()
  expectTypeOf(useField(anyName, { codec: stamp }).value).toEqualTypeOf<number | null>()
  expectTypeOf(useField('size', { form }).value).toEqualTypeOf<'S' | 'M' | null>()
  expectTypeOf(useField('size', { form, blank: 'S' }).value).toEqualTypeOf<'S' | 'M'>()
})

it('gives `widget` the value for `v-model`, and `wrapper` none', () => {
  expectTypeOf(fields('size').widget.modelValue).toEqualTypeOf<'S' | 'M' | null>()
  expectTypeOf(fields('customer.vip', { blank: false }).widget.modelValue).toEqualTypeOf<boolean>()
  expectTypeOf(fields('size').wrapper).not.toHaveProperty('modelValue')
})

it('types the context by its argument', () => {
  expectTypeOf(useFormContext<Order>().form).toEqualTypeOf(form)
  expectTypeOf(useFields<Order>()('size').value).toEqualTypeOf<'S' | 'M' | null>()
})

it('offers the keys of `errors` and `touched`, and takes any string', () => {
  type Paths =
    | 'customer'
    | `customer.${'name' | 'vip'}`
    | 'size'
    | 'due'
    | `tags${'' | '[0]'}`
    | `items${'' | '[0]' | '[0].qty'}`
  expectTypeOf<Offered<typeof errors.value>>().toEqualTypeOf<Paths>()
  expectTypeOf<Offered<typeof touched.value>>().toEqualTypeOf<Paths>()
  expectTypeOf(errors.value['items[7].qty']).toEqualTypeOf<string | undefined>()
  expectTypeOf(errors.value[anyName]).toEqualTypeOf<string | undefined>()
  expectTypeOf(touched.value[anyName]).toEqualTypeOf<true | undefined>()
})
