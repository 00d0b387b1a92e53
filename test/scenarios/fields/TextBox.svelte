<!-- A kit's component: it has a name of its own, and commits on each key, or on blur if it is lazy. -->
<script>
  import { untrack } from 'svelte'

  let { value = $bindable(), lazy, ...rest } = $props()
  let draft = $state()

  function oninput({ target }) {
    if (lazy) draft = target.value
    else value = target.value
  }

  // A blur may come in the middle of a render.
  function onblur() {
    untrack(() => {
      if (draft !== undefined) value = draft
      draft = undefined
    })
  }
</script>

<span {...rest}><input name="generated" value={draft ?? value} {oninput} {onblur} /></span>
