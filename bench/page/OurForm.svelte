<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { ROW_KEYS, type Values } from './live-form.ts'

  const { fields, items, showsPayload }: { fields: Values; items: Values[]; showsPayload?: boolean } =
    $props()
  const initial = untrack(() => ({ ...fields, items }))
  const { form, rows, dirty, payload } = createFormPayload<Record<string, unknown>>({ initial })

  export const valueOf = (name: string) => form.get(name)
  export const removeFirstRow = () => form.remove('items', 0)
  export const rowCount = () => form.rows('items').length
</script>

<form use:formPayload={form}>
  {#each Object.keys(fields) as name (name)}<input {name} />{/each}
  {#each $rows('items') as row (row.key)}
    <div>
      {#each ROW_KEYS as key (key)}<input name="{row.name}.{key}" />{/each}
    </div>
  {/each}
  <p>{showsPayload ? $payload.f500 : $dirty}</p>
</form>
