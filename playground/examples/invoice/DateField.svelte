<script lang="ts">
  import { DateField } from 'bits-ui'
  import { createField } from 'form-payload-kit/svelte'
  import { calendarDate } from './calendar-date'

  const { name, label }: { name: string; label: string } = $props()
  const field = createField(() => name, { codec: calendarDate, blank: undefined })
</script>

<div class="field">
  <label {...field.label}>{label}</label>
  <DateField.Root bind:value={field.value}>
    <DateField.Input {...field.widget} class="date">
      {#snippet children({ segments })}
        {#each segments as { part, value }, index (index)}
          <DateField.Segment {part}>{value}</DateField.Segment>
        {/each}
      {/snippet}
    </DateField.Input>
  </DateField.Root>
  <small {...field.message}>{field.error}</small>
</div>
