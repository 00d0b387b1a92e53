<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { record, markup }: { record: Record<string, any>; markup: Record<string, any> } = $props()
  const { form, payload, dirty, rows } = createFormPayload({ initial: () => record })
  let city = $state(untrack(() => markup.city))
  let bio = $state(untrack(() => markup.bio))
</script>

<form use:formPayload={form}>
  <input name="name" aria-label="Name" defaultValue={markup.name ?? ''} />
  <input name="city" aria-label="City" bind:value={city} />
  <textarea name="bio" aria-label="Bio" bind:value={bio}></textarea>
  <input name="news" type="checkbox" aria-label="News" defaultChecked={markup.news} />
  {#each ['light', 'dark'] as item (item)}
    <label>
      <input name="theme" type="radio" value={item} defaultChecked={item === markup.theme} />{item}
    </label>
  {/each}
  <select name="role" aria-label="Role">
    {#each ['guest', 'editor', 'owner'] as item (item)}
      <option selected={item === markup.role}>{item}</option>
    {/each}
  </select>
  {#each $rows('links') as row (row.key)}
    <input
      name="{row.name}.url"
      aria-label="Link {row.index}"
      defaultValue={markup.links?.[row.index].url ?? ''}
    />
  {/each}
  <!-- Hydration strips these two attributes, so the browser alone would reset them to blank. -->
  <input name="code" aria-label="Code" value={markup.code} />
  <input name="staff" type="checkbox" aria-label="Staff" checked={markup.staff} />
  <button type="reset">Reset</button>
  <pre>{JSON.stringify({ payload: $payload, dirty: $dirty })}</pre>
</form>
