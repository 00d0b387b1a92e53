<script lang="ts">
  const { text }: { text: string } = $props()
</script>

{#if text}
  <h2>The server received</h2>
  <pre>{text}</pre>
{/if}
