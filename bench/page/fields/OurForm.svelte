<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import type { FormProps } from './field-form.ts'
  import OurField from './OurField.svelte'

  const props: FormProps = $props()
  const { schema, initial } = untrack(() => props)
  const { form } = createFormPayload({ schema, initial, validateOn: 'input' })

  export const validate = () => form.validate()
</script>

<form use:formPayload={form}>
  {#each Object.keys(initial) as name (name)}<OurField {name} />{/each}
</form>
