<script lang="ts">
  import { resolve } from '$app/paths'
  import { page } from '$app/state'
  import '../../../app.css'
  import type { LayoutProps } from './$types'

  const { children }: LayoutProps = $props()
</script>

<nav>
  <a href={resolve('/')} aria-current={page.route.id === '/' && 'page'}>Order</a>
  {#each ['1', '2'] as id (id)}
    <a href={resolve('/item/[id]', { id })} aria-current={page.params.id === id && 'page'}>Item {id}</a>
  {/each}
</nav>

<main>{@render children()}</main>

<style>
  nav {
    display: flex;
    gap: 1.25rem;
    padding-top: 1.5rem;
  }

  a[aria-current='page'] {
    color: inherit;
    font-weight: 600;
    text-decoration: none;
  }
</style>
