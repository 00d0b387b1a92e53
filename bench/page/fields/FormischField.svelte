<script lang="ts">
  import { useField, type FormStore } from '@formisch/svelte'
  import type { FormProps } from './field-form.ts'

  const { form, name }: { form: FormStore<FormProps['schema']>; name: string } = $props()
  const field = useField(
    () => form,
    () => ({ path: [name] }),
  )
</script>

<div>
  <label for={name}>{name}</label>
  <input
    {...field.props}
    id={name}
    value={field.input}
    aria-invalid={field.errors ? true : undefined}
    aria-describedby="{name}-error"
  />
  <p id="{name}-error">{field.errors?.[0]}</p>
</div>
