<script>
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { options, recycle } = $props()
  // svelte-ignore state_referenced_locally
  const { form, payload, dirty } = createFormPayload(options)
  let first = $state(0)
  const listed = $derived([0, 1, 2, 3].map((slot) => first + slot))
</script>

<form use:formPayload={form}>
  <section
    style="height: 90px; overflow: auto"
    onscroll={({ target }) => (first = Math.floor(target.scrollTop / 30))}
  >
    <div style="position: relative; height: 3000px">
      {#each listed as n, slot (recycle ? n % 4 : slot)}
        <label style="position: absolute; top: {n * 30}px">
          <input name="sel" type="checkbox" value="u{n}" /> u{n}
        </label>
      {/each}
    </div>
  </section>
  <button>Save</button>
</form>
<pre>{JSON.stringify({ sel: $payload.sel, dirty: $dirty })}</pre>
