<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import Reader from './Reader.svelte'
  import { counted } from './renders'
  import TextField from './TextField.svelte'
  import WidgetField from './WidgetField.svelte'

  const { options, expose, texts, widgets, readers } = $props()
  const { form } = createFormPayload(untrack(() => options))

  untrack(() => expose?.(form))
</script>

<form use:formPayload={counted('form', form)}>
  {#each texts as text (text.name)}<TextField {...text} />{/each}
  {#each widgets as widget (widget.name)}<WidgetField {...widget} />{/each}
  {#each readers as reader, index (index)}<Reader {...reader} />{/each}
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
