<script lang="ts">
  import { untrack } from 'svelte'
  import { defaults, superForm } from 'sveltekit-superforms'
  import { valibot, valibotClient } from 'sveltekit-superforms/adapters/valibot'
  import type { FormProps } from './field-form.ts'
  import SuperField from './SuperField.svelte'

  const props: FormProps = $props()
  const { schema, initial } = untrack(() => props)
  const form = superForm(defaults(initial, valibot(schema)), {
    id: crypto.randomUUID(),
    validators: valibotClient(schema),
    validationMethod: 'oninput',
  })
  const { enhance } = form

  export const validate = () => form.validateForm({ update: true, focusOnError: false })
</script>

<form method="POST" use:enhance>
  {#each Object.keys(initial) as name (name)}<SuperField {form} {name} />{/each}
</form>
