<script lang="ts">
  import { createField } from 'form-payload-kit/svelte'

  const { name }: { name: string } = $props()
  const field = createField(() => name)
</script>

<input {...field.control({ type: 'hidden' })} />
