<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'
  import { writable } from 'svelte/store'

  const props = $props()
  const { first, options, keyAs, expose } = untrack(() => ({ ...props }))
  let record = $state(first)
  let route = $state('a')
  let step = $state(1)
  const routeStore = writable('a')
  const { form, rows, errors, dirty, submitting } = createFormPayload({
    ...options,
    initial: () => record,
    key: { getter: () => route, 'ref or store': routeStore }[keyAs],
  })

  expose({ form, setRecord: (next) => (record = next), setRoute: (next) => routeStore.set((route = next)) })
</script>

<form use:formPayload={form}>
  <input name="name" />
  {#if step === 1}<input name="city" />{:else}<input name="phone" />{/if}
  {#each $rows('lines') as row (row.key)}
    <p>
      <input name="{row.name}.sku" />
      <button type="button" onclick={() => form.remove('lines', row.index)}>Remove {row.index}</button>
    </p>
  {/each}
  <button type="button" onclick={() => form.append('lines', { sku: '' })}>Add</button>
  <button type="button" onclick={() => (step = 3 - step)}>Turn</button>
  <button type="reset">Reset</button>
  <button disabled={$submitting}>Save</button>
  <h1>{$dirty ? 'Edited' : 'Clean'}</h1>
  {#each Object.entries($errors) as [path, message] (path)}<p role="alert">{path}: {message}</p>{/each}
</form>
