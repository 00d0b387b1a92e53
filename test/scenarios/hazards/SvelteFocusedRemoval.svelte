<script>
  import { createFormStore } from 'form-payload-kit'
  import { createFormPayload, formPayload } from 'form-payload-kit/svelte'

  const { kind } = $props()
  const model = $state({ code: '' })
  let open = $state(true)
  const onChange = ({ value }) => (model.code = value)
  const targets = {
    'a form': createFormPayload({ onChange }).form,
    'a core store': createFormStore({ onChange }),
    'an object': model,
    'a function': ({ code }) => (model.code = code ?? model.code),
  }

  // The last digit closes the field before the form has heard of it.
  function closeWhenFull(input) {
    input.addEventListener('input', () => (open = input.value.length < 2))
  }
</script>

<form use:formPayload={targets[kind]}>
  {#if open}<input aria-label="Code" name="code" use:closeWhenFull />{/if}
</form>
<pre>{JSON.stringify({ open, code: model.code })}</pre>
