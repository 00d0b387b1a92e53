<!-- A form, with `depth` more of them below it in the tree of components. -->
<script>
  import { createFormPayload, formPayload, getFormContext } from 'form-payload-kit/svelte'
  import Context from './Context.svelte'
  import Nested from './Nested.svelte'
  import Reader from './Reader.svelte'
  import TextField from './TextField.svelte'
  import WidgetField from './WidgetField.svelte'

  const { depth, report, outer } = $props()
  const made = createFormPayload({ initial: () => ({ name: `name ${depth}`, unit: `unit ${depth}` }) })
  const { form } = made
  const own = getFormContext()
</script>

<form use:formPayload={form}>
  <TextField name="name" label="Name {depth}" />
  <WidgetField name="unit" label="Unit {depth}" />
  {#if outer}<div><Reader name="name" fact="value" options={{ form: outer }} /></div>{/if}
</form>
{#if depth}<div><Nested depth={depth - 1} {report} outer={form} /></div>{/if}
<Context found={(below) => report?.(depth, { made, own, below })} />
