<script lang="ts">
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  export const api = createFormPayload<any>()
  export const log: string[] = []
  const { form, dirty, errors, touched, rows, field } = api
  const [city, zip, first, second] = ['to.city', 'to.zip', 'items[0]', 'items[1]'].map((path) => field(path))

  function show(label: string, value: unknown) {
    log.push(label)
    return JSON.stringify(value)
  }
</script>

<form use:formPayload={form}>
  <input name="to.city" />
  <input name="to.zip" />
  <input name="items[0].qty" />
  <input name="items[1].qty" />
</form>
<p>{show('city', $city)}</p>
<p>{show('zip', $zip)}</p>
<p>{show('first', $first)}</p>
<p>{show('second', $second)}</p>
<p>{show('dirty', $dirty)}</p>
<p>{show('errors', $errors)}</p>
<p>{show('touched', $touched)}</p>
<p>{show('rows', $rows('items'))}</p>
