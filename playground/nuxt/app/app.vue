<template>
  <nav>
    <NuxtLink to="/">Order</NuxtLink>
    <NuxtLink v-for="id in 2" :key="id" :to="`/item/${id}`">Item {{ id }}</NuxtLink>
  </nav>
  <NuxtPage />
</template>

<style scoped>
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
