<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { onMount } from 'svelte'

  const { fetchTask, fetchUsers, onSave, expose } = $props()
  let task = $state(null)
  let users = $state([])
  const { form, payload, dirty, changed } = createFormPayload({
    initial: () => task,
    onSubmit: (data) => onSave(data),
  })
  const load = async () => (task = await fetchTask())

  onMount(() => expose(form))
  onMount(load)
  onMount(async () => (users = await fetchUsers()))
</script>

<form use:formPayload={form}>
  <input name="code" disabled />
  <input name="version" type="hidden" />
  <input name="title" />
  <textarea name="notes"></textarea>
  <input name="hours" type="number" />
  <input name="due" type="date" />
  <input name="starts" type="datetime-local" />
  <input name="urgent" type="checkbox" />
  <input name="address.city" />
  <select name="ownerId">
    {#each users as user (user.id)}<option value={user.id}>{user.name}</option>{/each}
  </select>
  <select name="reviewerId">
    {#each users as user (user.id)}<option value={user.id}>{user.name}</option>{/each}
  </select>
  {#each users as user (user.id)}
    <label><input name="watcherIds" type="checkbox" value={user.id} /> {user.name}</label>
  {/each}
  <h1>{$payload.title}</h1>
  <p>{$changed.join()}</p>
  <button type="button" onclick={load}>Refetch</button>
  <button type="reset">Reset</button>
  <button disabled={!$dirty}>Save</button>
</form>
