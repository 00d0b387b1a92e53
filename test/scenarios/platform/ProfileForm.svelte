<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { options } = $props()
  const { form, payload, field, errors } = createFormPayload(untrack(() => options))
  const age = field('age')
  let helped = $state(0)
</script>

<form use:formPayload={form}>
  <input name="user" />
  <input name="email" type="email" />
  <input bind:value={$age} name="age" type="number" min="18" />
  {#each Object.entries($errors) as [path, message] (path)}
    <p role="alert" style="height: 60px">{path}: {message}</p>
  {/each}
  <div>
    <button>Save</button>
    <button type="button" onclick={() => helped++}>Help</button>
    <label><input name="news" type="checkbox" /> News</label>
  </div>
  <h1>{helped}</h1>
  <pre>{JSON.stringify({ field: $age, payload: $payload.age })}</pre>
</form>
