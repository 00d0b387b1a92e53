<script lang="ts">
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'

  const { kind, users, options = {} } = $props()
  // svelte-ignore state_referenced_locally
  export const api = createFormPayload<any>(options)
  const { form, payload } = api
</script>

<form use:formPayload={form}>
  {#if kind === 'use:formValue on a radio'}
    {#each users as user (user.id)}<input name="owner" type="radio" use:formValue={user} />{/each}
  {:else if kind === 'use:formValue on an option'}
    <select name="owner">
      {#each users as user (user.id)}<option use:formValue={user}>{user.id}</option>{/each}
    </select>
  {:else}
    <select name="owner">
      {#each users as user (user.id)}<option value={user}>{user.id}</option>{/each}
    </select>
  {/if}
  <p>{$payload.owner?.name}</p>
</form>
