<script>
  import { getFormContext } from 'form-payload-kit/svelte'
  import { untrack } from 'svelte'

  const { found } = $props()

  untrack(() => found(getFormContext()))
</script>

<span></span>
