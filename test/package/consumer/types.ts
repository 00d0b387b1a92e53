import { readForm } from 'form-payload-kit'
import { createFormPayload } from 'form-payload-kit/svelte'
import { useFormPayload } from 'form-payload-kit/vue'

const initial = { order: { quantity: 1 } }

export const quantity: number = readForm<typeof initial>(document.createElement('form')).order.quantity

const vue = useFormPayload({ initial })
vue.form.set('order.quantity', 2)
// @ts-expect-error there is no such path
vue.form.set('order.amount', 2)

const svelte = createFormPayload({ initial })
svelte.form.set('order.quantity', 2)
// @ts-expect-error there is no such path
svelte.form.set('order.amount', 2)
