<script lang="ts">
  import { untrack } from 'svelte'
  import { formFieldProxy, type SuperForm } from 'sveltekit-superforms'
  import type { Values } from '../live-form.ts'

  const { form, name }: { form: SuperForm<Values>; name: string } = $props()
  const { value, errors } = untrack(() => formFieldProxy(form, name))
</script>

<div>
  <label for={name}>{name}</label>
  <input
    {name}
    id={name}
    bind:value={$value}
    aria-invalid={$errors ? true : undefined}
    aria-describedby="{name}-error"
  />
  <p id="{name}-error">{$errors?.[0]}</p>
</div>
