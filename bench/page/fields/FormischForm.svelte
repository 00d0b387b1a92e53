<script lang="ts">
  import { createForm, Form, validate as validateForm } from '@formisch/svelte'
  import { untrack } from 'svelte'
  import type { FormProps } from './field-form.ts'
  import FormischField from './FormischField.svelte'

  const props: FormProps = $props()
  const { schema, initial } = untrack(() => props)
  const form = createForm({ schema, initialInput: initial, validate: 'input', revalidate: 'input' })

  export const validate = () => validateForm(form)
</script>

<Form of={form} onsubmit={() => {}}>
  {#each Object.keys(initial) as name (name)}<FormischField {form} {name} />{/each}
</Form>
