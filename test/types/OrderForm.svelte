<script lang="ts">
  import { createFormPayload, formPayload, formValue } from 'form-payload-kit/svelte'
  import { writable } from 'svelte/store'

  const users = [{ id: 1, name: 'Ada' }]
  const order = { note: '', owner: users[0]!, items: [{ qty: 1 }] }
  const { form, payload, errors, touched, dirty, field, rows } = createFormPayload({ initial: order })
  const note = field('note')
  const draft = $state(order)
  const stored = writable(order)

  // Markup has no way to expect an error, so the mistakes stand here.
  export function mistakes(element: HTMLFormElement) {
    // @ts-expect-error no owner may be chosen
    $note = $payload.owner.name
    // @ts-expect-error no such key
    $payload.total = 1
    // @ts-expect-error a number is no note
    $note = 1
    // @ts-expect-error no such list
    $rows('lines')
    // @ts-expect-error a string is nothing to bind
    formPayload(element, 'order')
  }
</script>

<form use:formPayload={form}>
  <input bind:value={$note} />
  <input bind:value={$payload.note} />
  {#each users as user (user.id)}<input name="owner" type="radio" use:formValue={user} />{/each}
  {#each $rows('items') as row (row.key)}
    <input name="{row.name}.qty" />
    {$touched[`${row.name}.qty`] && $errors[`${row.name}.qty`]}
    <button type="button" onclick={() => form.remove('items', row.index)}>Remove</button>
  {/each}
  <button disabled={!$dirty}>Save for {$payload.owner?.name}</button>
</form>

<form {@attach form.attach}></form>
<form use:formPayload={draft}></form>
<form use:formPayload={stored}></form>
<form use:formPayload={(next: object) => console.log(next)}></form>
