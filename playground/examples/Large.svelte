<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const tableOf = (value: number) => Array.from({ length: 200 }, () => Array<number>(5).fill(value))
  const table = tableOf(0)
  export const { form, changed } = createFormPayload({ initial: { table } })
</script>

<form use:formPayload={form}>
  <div class="buttons">
    <button type="button" onclick={() => form.set('table', tableOf(1))}>Fill with ones</button>
    <button type="reset">Reset</button>
    <span role="status">{$changed.length} changed</span>
  </div>
  <div class="cells">
    {#each table as cells, row (row)}
      {#each cells.keys() as column (column)}
        <input name="table[{row}][{column}]" aria-label="Row {row + 1}, column {column + 1}" type="number" />
      {/each}
    {/each}
  </div>
</form>
