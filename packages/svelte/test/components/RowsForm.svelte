<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  export const api = createFormPayload({
    initial: {
      items: [
        { id: 1, title: 'a', size: 's' },
        { id: 2, title: 'b', size: 'l' },
      ],
    },
  })
  const { form, rows } = api
</script>

<form use:formPayload={form}>
  {#each $rows('items') as row (row.key)}
    <fieldset>
      <input name="{row.name}.title" type="text" />
      <input name="{row.name}.size" type="radio" value="s" />
      <input name="{row.name}.size" type="radio" value="l" />
    </fieldset>
  {/each}
</form>
