<script lang="ts">
  import { createForm } from 'felte'
  import { untrack } from 'svelte'
  import { get } from 'svelte/store'
  import { ROW_KEYS, type Values } from './live-form.ts'

  const { fields, items }: { fields: Values; items: Values[] } = $props()
  const initialValues = untrack(() => ({ ...fields, items }))
  const { form, data, isDirty, unsetField } = createForm({ initialValues })
  // Without rows nothing has to show the data, which matches the other form.
  const hasRows = initialValues.items.length > 0

  export const valueOf = (name: string) => get(data)[name]
  export const removeFirstRow = () => unsetField('items.0')
  export const rowCount = () => get(data).items.length
</script>

<form use:form>
  {#each Object.keys(fields) as name (name)}<input {name} />{/each}
  {#each hasRows ? $data.items : [] as row, index (row.key)}
    <div>
      {#each ROW_KEYS as key (key)}<input name="items.{index}.{key}" />{/each}
    </div>
  {/each}
  <p>{$isDirty}</p>
</form>
