<script lang="ts">
  import { Checkbox, RadioGroup, Select, Slider, Switch } from 'bits-ui'
  import type { FormStore } from 'form-payload-kit'
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { writable } from 'svelte/store'
  import { blank, type Settings } from './settings'

  const { store, named, bound }: { store: FormStore<Settings>; named: boolean; bound: boolean } = $props()
  const { form, field } = createFormPayload(untrack(() => store))
  const name = (path: string) => (named ? path : undefined)
  const model = (path: keyof Settings) => (bound ? field(path) : writable(blank()[path]))
  const terms = model('terms')
  const alerts = model('alerts')
  const plan = model('plan')
  const size = model('size')
  const tags = model('tags')
  const days = model('days')
  const volume = model('volume')
</script>

<form use:formPayload={form}>
  <Checkbox.Root bind:checked={$terms} name={name('terms')}>terms</Checkbox.Root>
  <Switch.Root bind:checked={$alerts} name={name('alerts')}>alerts</Switch.Root>
  <Select.Root type="single" bind:value={$plan} name={name('plan')}>
    <Select.Trigger data-testid="plan">plan: {$plan}</Select.Trigger>
    <Select.Content style="z-index: 1">
      {#each ['free', 'pro'] as item (item)}
        <Select.Item value={item}>{item}</Select.Item>
      {/each}
    </Select.Content>
  </Select.Root>
  <RadioGroup.Root bind:value={$size} name={name('size')}>
    {#each ['small', 'large'] as item (item)}
      <RadioGroup.Item value={item}>{item}</RadioGroup.Item>
    {/each}
  </RadioGroup.Root>
  <Checkbox.Group bind:value={$tags} name={name('tags')}>
    {#each ['red', 'green', 'blue'] as item (item)}
      <Checkbox.Root value={item}>{item}</Checkbox.Root>
    {/each}
  </Checkbox.Group>
  <Select.Root type="multiple" bind:value={$days} name={name('days')}>
    <Select.Trigger data-testid="days">days: {$days.join()}</Select.Trigger>
    <Select.Content style="z-index: 1">
      {#each ['mon', 'tue', 'wed'] as item (item)}
        <Select.Item value={item}>{item}</Select.Item>
      {/each}
    </Select.Content>
  </Select.Root>
  <Slider.Root
    style="display: block; position: relative; margin: 2em; height: 2em"
    type="multiple"
    bind:value={$volume}
  >
    <Slider.Thumb index={0}>volume</Slider.Thumb>
  </Slider.Root>
  <!-- This kit's slider has no input of its own. -->
  <input type="hidden" name={name('volume[0]')} value={$volume[0]} />
  <button type="reset">Reset</button>
</form>
