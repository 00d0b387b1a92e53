<script lang="ts">
  import { createField, getFormContext } from 'form-payload-kit/svelte'
  import type { Snippet } from 'svelte'

  type Props = { name: string; noun: string; blank: object; row: Snippet<[name: string, number: number]> }
  const { name, noun, blank, row }: Props = $props()
  const { rows } = getFormContext()
  const list = createField(() => name)
</script>

<div class="rows">
  {#each $rows(name) as { key, index, name: rowName } (key)}
    <fieldset class="row" aria-label="{noun} {index + 1}">
      {@render row(rowName, index + 1)}
      <div class="tools">
        <button {...list.button('move', index, index - 1)} aria-label="Move {noun} up">↑</button>
        <button {...list.button('move', index, index + 1)} aria-label="Move {noun} down">↓</button>
        <button {...list.button('remove', index)} aria-label="Remove {noun}">×</button>
      </div>
    </fieldset>
  {/each}
  <button {...list.button('append', blank)}>Add a {noun}</button>
</div>
