<script lang="ts">
  import { Checkbox, Combobox, DatePicker, RadioGroup, Select, Slider, Switch } from 'bits-ui'
  import type { FormStore } from 'form-payload-kit'
  import { createFields, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { calendarDay } from '../codecs'
  import { cities, extras, sizes, speeds, type Order } from '../order'

  const { form }: { form: FormStore<Order> } = $props()
  const fields = createFields(untrack(() => form))
  const size = fields('size', { codec: 'text' })
  const chosen = fields('extras', { codec: 'text' })
  const city = fields('city', { blank: '' })
  const terms = fields('terms', { blank: false })
  const alerts = fields('alerts', { blank: false })
  const speed = fields('speed', { codec: 'text' })
  const day = fields('day', { codec: calendarDay, blank: undefined })
  const volume = fields('volume', { blank: 0 })

  const labels = (choices: typeof sizes, values: string[]) =>
    choices.flatMap(({ label, value }) => (values.includes(String(value)) ? label : [])).join(', ') ||
    'Choose'
</script>

{#snippet options(choices: typeof sizes)}
  <Select.Portal>
    <Select.Content>
      {#each choices as { label, value } (value)}
        <Select.Item value={String(value)} {label}>{label}</Select.Item>
      {/each}
    </Select.Content>
  </Select.Portal>
{/snippet}

<form use:formPayload={form}>
  <div>
    <label {...size.label}>Size</label>
    <Select.Root type="single" bind:value={size.value}>
      <Select.Trigger {...size.widget}>{labels(sizes, [size.value])}</Select.Trigger>
      {@render options(sizes)}
    </Select.Root>
  </div>
  <div>
    <label {...chosen.label}>Extras</label>
    <Select.Root type="multiple" bind:value={chosen.value}>
      <Select.Trigger {...chosen.widget}>{labels(extras, chosen.value)}</Select.Trigger>
      {@render options(extras)}
    </Select.Root>
  </div>
  <div>
    <label {...city.label}>City</label>
    <Combobox.Root type="single" bind:value={city.value} inputValue={city.value}>
      <Combobox.Input {...city.widget} />
      <Combobox.Portal>
        <Combobox.Content>
          {#each cities as name (name)}
            <Combobox.Item value={name} label={name}>{name}</Combobox.Item>
          {/each}
        </Combobox.Content>
      </Combobox.Portal>
    </Combobox.Root>
  </div>
  <div>
    <label {...terms.label}>Terms</label>
    <Checkbox.Root {...terms.widget} bind:checked={terms.value} />
  </div>
  <div>
    <label {...alerts.label}>Alerts</label>
    <Switch.Root {...alerts.widget} bind:checked={alerts.value}><Switch.Thumb /></Switch.Root>
  </div>
  <div>
    <label {...speed.label}>Speed</label>
    <RadioGroup.Root {...speed.widget} bind:value={speed.value}>
      {#each speeds as { label, value } (value)}
        <RadioGroup.Item value={String(value)}>{label}</RadioGroup.Item>
      {/each}
    </RadioGroup.Root>
  </div>
  <div>
    <label {...day.label}>Day</label>
    <DatePicker.Root bind:value={day.value}>
      <DatePicker.Input {...day.widget}>
        {#snippet children({ segments })}
          {#each segments as { part, value }, index (index)}
            <DatePicker.Segment {part}>{value}</DatePicker.Segment>
          {/each}
          <DatePicker.Trigger aria-label="Calendar" />
        {/snippet}
      </DatePicker.Input>
      <DatePicker.Portal>
        <DatePicker.Content>
          <DatePicker.Calendar>
            {#snippet children({ months })}
              {#each months as month (month.value.toString())}
                <DatePicker.Grid>
                  <DatePicker.GridBody>
                    {#each month.weeks as week, index (index)}
                      <DatePicker.GridRow>
                        {#each week as date (date.toString())}
                          <DatePicker.Cell {date} month={month.value}><DatePicker.Day /></DatePicker.Cell>
                        {/each}
                      </DatePicker.GridRow>
                    {/each}
                  </DatePicker.GridBody>
                </DatePicker.Grid>
              {/each}
            {/snippet}
          </DatePicker.Calendar>
        </DatePicker.Content>
      </DatePicker.Portal>
    </DatePicker.Root>
  </div>
  <div>
    <label {...volume.label}>Volume</label>
    <Slider.Root
      {...volume.widget}
      type="single"
      bind:value={volume.value}
      style="display: block; position: relative; height: 2em"
    >
      <Slider.Thumb index={0}>o</Slider.Thumb>
    </Slider.Root>
  </div>
  <button type="reset">Reset</button>
  <button>Save</button>
</form>
